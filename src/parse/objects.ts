import type { AnyObject } from "../plan/plan.ts";
import { positionsOf } from "../plan/prepare.ts";
import { otherKeys } from "../plan/shapes.ts";
import { Failure } from "../runtime/failure.ts";
import { tooDeep } from "../runtime/faults.ts";
import { type ParsedKeys, parseKeys } from "../runtime/keys.ts";
import { has, isObject, isPlain, type Keyed, load } from "../values.ts";
import {
  endObject,
  isOver,
  type ParsedObject,
  takeField,
  takeOther,
} from "./parsed_object.ts";
import { isBare, parse, type WalkState } from "./walk.ts";

const NOT_PARSED: unique symbol = /* @__PURE__ */ Symbol();

/** Loads the fields. In `for…in` V8 loads a value by position, with no lookup. */
function startObject(
  value: Keyed,
  state: WalkState,
  depthLeft: number,
  plan: AnyObject,
): ParsedObject {
  const { names, parsing } = plan;
  const keys = plan.keys && parseKeysOf(value, state, depthLeft, plan);
  const input = keys ? keys.record : value;
  const fields = new Array(names.length);
  let hasOtherKeys = !!plan.rest;
  let next = 0;
  if (!hasOtherKeys) {
    for (const key in input) {
      const i = next < names.length && key === names[next]
        ? next
        : positionsOf(plan).get(key);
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
    isChanged: parsing.encodes ||
      hasOtherKeys && !plan.rest && state.settings.strips,
    failure: undefined,
  };
}

function parseKeysOf(
  input: Keyed,
  state: WalkState,
  depthLeft: number,
  { keys, names }: AnyObject,
): ParsedKeys {
  return parseKeys(
    state,
    input,
    (key) => parse(key, state, depthLeft, keys!),
    names,
  );
}

/** Whether a field is there. It loads one that `for…in` has not shown, as a class's getter. */
function findField({ input, plan, fields }: ParsedObject, i: number): boolean {
  const name = plan.names[i];
  const isThere = plan.own ? has(input, name) : name in input;
  if (isThere) fields[i] = load(input, name);
  else if (plan.own) delete fields[i];
  return isThere;
}

function parseOthers(
  parsed: ParsedObject,
  state: WalkState,
  depthLeft: number,
): void {
  const keys = otherKeys(parsed.input, parsed.plan.names);
  for (let i = 0; i < keys.length && !isOver(parsed, state); i++) {
    const given = parsed.input[keys[i]];
    const result = parse(
      given,
      state,
      depthLeft,
      parsed.plan.rest!,
      parsed.input,
      keys[i],
    );
    takeOther(parsed, state, keys[i], given, result);
  }
}

/** Whether an optional field needs no parsing, since it has no value and gets none. */
function isLeftOut(
  input: Keyed,
  { names, parts }: AnyObject,
  i: number,
): boolean {
  return parts[i].parsing.optional && !parts[i].parsing.fills &&
    load(input, names[i]) === undefined;
}

/** The position of the first field from `i` on that is `key` or is not left out. */
function skipLeftOut(
  input: Keyed,
  plan: AnyObject,
  i: number,
  key: string,
): number {
  const { names } = plan;
  while (i < names.length && names[i] !== key && isLeftOut(input, plan, i)) i++;
  return i;
}

/**
 * Parses an object or a record: the fields in description order, then other keys. While the
 * keys come in that order and no value changes or fails, it allocates nothing.
 */
export function parseObject(
  input: unknown,
  state: WalkState,
  depthLeft: number,
  plan: AnyObject,
): unknown {
  if (!(plan.type === "object" ? isObject(input) : isPlain(input))) {
    return new Failure(input);
  }
  if (depthLeft-- === 0) return tooDeep(input, state.settings.maxDepth);
  state.score += plan.parsing.required;
  const { names, parts } = plan;
  /** How many fields have passed as they are, and what the next has given if it was parsed. */
  let passed = 0;
  let result: unknown = NOT_PARSED;

  inOrder: if (plan.parsing.hasOnlyFields) {
    for (const key in input as Keyed) {
      if (passed === names.length) break inOrder;
      if (key !== names[passed]) {
        passed = skipLeftOut(input as Keyed, plan, passed, key);
        if (passed === names.length || key !== names[passed]) break inOrder;
      }
      const node = parts[passed];
      const value = load(input as Keyed, key);
      if (!isBare(value, node)) {
        const own = parse(value, state, depthLeft, node, input, key);
        if (own !== value || own === undefined) {
          result = own;
          break inOrder;
        }
      }
      if (node.optional) state.score++;
      passed++;
    }
    while (passed < names.length && isLeftOut(input as Keyed, plan, passed)) {
      passed++;
    }
    if (passed === names.length) return input;
  }

  const parsed = startObject(input as Keyed, state, depthLeft + 1, plan);
  const { fields } = parsed;
  for (let i = 0; i < parts.length; i++) {
    // A field that seemed to be left out may be there, and hold `undefined`.
    if (i < passed && fields[i] !== undefined) continue;
    const node = parts[i];
    const isThere = fields[i] !== undefined && !plan.own ||
      findField(parsed, i);
    if (!isBare(fields[i], node)) {
      if (!isThere && !node.parsing.fills && node.optional) continue;
      const own = i === passed && result !== NOT_PARSED
        ? result
        : isThere || node.parsing.fills
        ? parse(fields[i], state, depthLeft, node, input, names[i])
        : new Failure(undefined);
      if (own !== fields[i] || own === undefined) {
        takeField(parsed, state, i, own);
        if (isOver(parsed, state)) return parsed.failure;
        continue;
      }
    }
    if (node.optional) state.score++;
  }
  if (plan.rest) parseOthers(parsed, state, depthLeft);
  return endObject(parsed, state);
}
