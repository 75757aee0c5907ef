import { expectedBy } from "../issues/expected.ts";
import type { ObjectPlan, RecordPlan } from "../plan/plan.ts";
import { otherKeys } from "../plan/shapes.ts";
import { copyFields, copyOthers } from "../runtime/copies.ts";
import {
  addField,
  addItem,
  Failure,
  holdsUndefined,
  isFailure,
  valueOf,
} from "../runtime/failure.ts";
import { addUnknownKey, tooDeep } from "../runtime/faults.ts";
import { addKey, type ParsedKeys, parseKeys } from "../runtime/keys.ts";
import { traced } from "../runtime/origins.ts";
import { has, isObject, isPlain, type Keyed, load } from "../values.ts";
import { isBare, parse, type Walk } from "./walk.ts";

type AnyObject = ObjectPlan | RecordPlan;

/** What has become of one object so far. It is no variables, as those take stack. */
interface Draft {
  input: Keyed;
  plan: AnyObject;
  /** The value of each field, by its position. */
  fields: unknown[];
  /** The new values under other keys. */
  changes: Map<string, unknown> | undefined;
  keys: ParsedKeys | undefined;
  hasOtherKeys: boolean;
  isChanged: boolean;
  failure: Failure | undefined;
}

/** In `for…in` the engine loads a value by position, with no lookup. */
function startDraft(
  value: Keyed,
  run: Walk,
  room: number,
  plan: AnyObject,
): Draft {
  const { names, parsing } = plan;
  const keys = plan.keys && parseKeysOf(value, run, room, plan);
  const input = keys ? keys.record : value;
  const fields = new Array(names.length);
  let hasOtherKeys = !!plan.rest;
  let next = 0;
  if (!hasOtherKeys) {
    for (const key in input) {
      const i = next < names.length && key === names[next]
        ? next
        : parsing.positions.get(key);
      if (i === undefined) hasOtherKeys = true;
      else {
        fields[i] = load(input, key);
        next = i + 1;
      }
    }
  }
  return {
    input,
    plan,
    fields,
    changes: undefined,
    keys,
    hasOtherKeys,
    isChanged: hasOtherKeys && !plan.rest && run.settings.strips,
    failure: undefined,
  };
}

function parseKeysOf(
  input: Keyed,
  run: Walk,
  room: number,
  { keys }: AnyObject,
): ParsedKeys {
  return parseKeys(run, input, (key) => parse(key, run, room, keys!));
}

/** Whether a field is there. It loads one that `for…in` has not shown, as a class's getter. */
function findField({ input, plan, fields }: Draft, i: number): boolean {
  const name = plan.names[i];
  const isThere = plan.own ? has(input, name) : name in input;
  if (isThere) fields[i] = load(input, name);
  else if (plan.own) delete fields[i];
  return isThere;
}

/** Takes the result of a field that has changed or failed, or that is `undefined`. */
function takeField(draft: Draft, run: Walk, i: number, result: unknown): void {
  const { input, plan, fields } = draft;
  const name = plan.names[i];
  const node = plan.parts[i];
  const hasFailed = isFailure(result);
  const value = hasFailed ? result.value : result;
  const isThere = value !== undefined || holdsUndefined(input, name);
  if (hasFailed || !isThere && !node.optional) {
    const expected = expectedBy(node);
    draft.failure = addField(draft.failure, input, name, result, expected);
  }
  if (isThere && node.optional && !isOver(draft, run)) run.score++;
  draft.isChanged ||= value !== fields[i] && !Object.is(value, fields[i]);
  fields[i] = value;
}

/** Takes the result for a key that is no field. One that has become absent passes. */
function takeOther(
  draft: Draft,
  run: Walk,
  key: string,
  given: unknown,
  result: unknown,
): void {
  const { input, plan, keys } = draft;
  const value = valueOf(result);
  if (value !== given && !Object.is(value, given)) {
    draft.isChanged = true;
    (draft.changes ??= new Map()).set(key, value);
    if (value === undefined) return;
  }
  run.score += keys ? 2 : 1;
  if (keys) {
    draft.failure = addKey(draft.failure, keys, key, expectedBy(plan.keys!));
  }
  if (isFailure(result)) {
    const expected = expectedBy(plan.rest!);
    draft.failure = addItem(draft.failure, input, key, result, expected);
  }
}

function isOver({ failure }: Draft, run: Walk): boolean {
  return failure !== undefined && failure.count >= run.limit;
}

function parseOthers(draft: Draft, run: Walk, room: number): void {
  const keys = otherKeys(draft.input, draft.plan.names);
  for (let i = 0; i < keys.length && !isOver(draft, run); i++) {
    const given = draft.input[keys[i]];
    const result = parse(given, run, room, draft.plan.rest!);
    takeOther(draft, run, keys[i], given, result);
  }
}

function refuseOthers(draft: Draft, run: Walk): void {
  for (const key of otherKeys(draft.input, draft.plan.names)) {
    if (isOver(draft, run)) return;
    draft.failure = addUnknownKey(draft.failure, draft.input, key);
  }
}

function copyOf({ input, plan, fields, changes }: Draft, run: Walk): Keyed {
  const { names, rest, own } = plan;
  const copy = copyFields(input, names, fields, own);
  return rest || !run.settings.strips
    ? traced(run, copyOthers(copy, input, names, changes), input)
    : traced(run, copy, input, names);
}

function endDraft(draft: Draft, run: Walk): unknown {
  const { input, plan, isChanged } = draft;
  if (draft.hasOtherKeys && plan.exact && !plan.rest) refuseOthers(draft, run);
  const { failure } = draft;
  if (!failure) return isChanged ? copyOf(draft, run) : input;
  // A rule across other fields still needs those converted.
  if (plan.parsing.converts && run.watchers && !isOver(draft, run)) {
    failure.value = copyOf(draft, run);
  }
  return failure;
}

/** Parses an object or a record: the fields in description order, then other keys. */
export function parseObject(
  input: unknown,
  run: Walk,
  room: number,
  plan: AnyObject,
): unknown {
  if (!(plan.type === "object" ? isObject(input) : isPlain(input))) {
    return new Failure(input);
  }
  if (room === 0) return tooDeep(input, run.settings.maxDepth);
  const draft = startDraft(input as Keyed, run, room, plan);
  run.score += plan.parsing.required;

  const { parts } = plan;
  const { fields } = draft;
  for (let i = 0; i < parts.length; i++) {
    const node = parts[i];
    const isThere = fields[i] !== undefined && !plan.own || findField(draft, i);
    if (!isBare(fields[i], node)) {
      if (!isThere && !node.parsing.fills && node.optional) continue;
      const result = isThere || node.parsing.fills
        ? parse(fields[i], run, room - 1, node)
        : undefined;
      if (result !== fields[i] || result === undefined) {
        takeField(draft, run, i, result);
        if (isOver(draft, run)) return draft.failure;
        continue;
      }
    }
    if (node.optional) run.score++;
  }
  if (plan.rest) parseOthers(draft, run, room - 1);
  return endDraft(draft, run);
}
