import type { AnyObject } from "../plan/plan.ts";
import { otherKeys } from "../plan/shapes.ts";
import { Failure } from "../runtime/failure.ts";
import { tooDeep } from "../runtime/faults.ts";
import { type ParsedKeys, parseKeys } from "../runtime/keys.ts";
import { has, isObject, isPlain, type Keyed, load } from "../values.ts";
import { type Draft, endDraft, isOver, takeField, takeOther } from "./draft.ts";
import { isBare, parse, type Walk } from "./walk.ts";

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

function parseOthers(draft: Draft, run: Walk, room: number): void {
  const keys = otherKeys(draft.input, draft.plan.names);
  for (let i = 0; i < keys.length && !isOver(draft, run); i++) {
    const given = draft.input[keys[i]];
    const result = parse(given, run, room, draft.plan.rest!);
    takeOther(draft, run, keys[i], given, result);
  }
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
        : new Failure(undefined);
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
