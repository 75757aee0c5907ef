import type { AnyObject } from "../plan/plan.ts";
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

/** Parses an object or a record: the fields in description order, then other keys. */
export function parseObject(
  input: unknown,
  state: WalkState,
  depthLeft: number,
  plan: AnyObject,
): unknown {
  if (!(plan.type === "object" ? isObject(input) : isPlain(input))) {
    return new Failure(input);
  }
  if (depthLeft === 0) return tooDeep(input, state.settings.maxDepth);
  const parsed = startObject(input as Keyed, state, depthLeft, plan);
  state.score += plan.parsing.required;

  const { parts } = plan;
  const { fields } = parsed;
  for (let i = 0; i < parts.length; i++) {
    const node = parts[i];
    const isThere = fields[i] !== undefined && !plan.own ||
      findField(parsed, i);
    if (!isBare(fields[i], node)) {
      if (!isThere && !node.parsing.fills && node.optional) continue;
      const result = isThere || node.parsing.fills
        ? parse(fields[i], state, depthLeft - 1, node, input, plan.names[i])
        : new Failure(undefined);
      if (result !== fields[i] || result === undefined) {
        takeField(parsed, state, i, result);
        if (isOver(parsed, state)) return parsed.failure;
        continue;
      }
    }
    if (node.optional) state.score++;
  }
  if (plan.rest) parseOthers(parsed, state, depthLeft - 1);
  return endObject(parsed, state);
}
