import type { ObjectPlan, RecordPlan } from "../plan/plan.ts";
import { has, isObject, isPlain, type Keyed, load } from "../values.ts";
import { enter, type GuardState } from "./state.ts";
import { passes } from "./walk.ts";

/** Looks up the field at position `i` by its name, and checks it. */
function passesField(
  input: Keyed,
  plan: ObjectPlan,
  i: number,
  depthLeft: number,
  state: GuardState,
): boolean {
  const field = plan.parts[i];
  const value = load(input, plan.names[i]);
  // The `in` test is slow. It matters only for a required field that is `undefined`, and for
  // a name that every object inherits.
  const mayMatter = value === undefined ? !field.optional : plan.own;
  return mayMatter && !has(input, plan.names[i])
    ? field.optional
    : passes(value, field, depthLeft, state);
}

/** Checks the keys that are no fields. Without `rest`, there must be none. */
function passesOtherKeys(
  input: Keyed,
  { names, keys, rest }: ObjectPlan | RecordPlan,
  depthLeft: number,
  state: GuardState,
): boolean {
  for (const key of Object.keys(input)) {
    if (names.includes(key)) continue;
    if (!rest || keys && !passes(key, keys, depthLeft, state)) return false;
    if (!passes(input[key], rest, depthLeft, state)) return false;
  }
  return true;
}

/** Checks the fields in description order, and then the other keys. */
export function passesObject(
  input: unknown,
  plan: ObjectPlan,
  depthLeft: number,
  state: GuardState,
): boolean {
  if (!isObject(input) || !enter(depthLeft--, state)) return false;
  const { names, parts, own } = plan;
  let i = 0;
  let mayHaveOthers = false;
  // In `for…in` V8 loads a value by position, with no lookup. That
  // serves while keys come in description order; the rest are looked up by name.
  for (const key in input) {
    while (i < names.length && (own || key !== names[i])) {
      if (!passesField(input, plan, i++, depthLeft, state)) return false;
    }
    mayHaveOthers = i === names.length;
    if (mayHaveOthers) break;
    if (!passes(load(input, key), parts[i++], depthLeft, state)) return false;
  }
  while (i < names.length) {
    if (!passesField(input, plan, i++, depthLeft, state)) return false;
  }
  return !mayHaveOthers || !(plan.exact || plan.rest) ||
    passesOtherKeys(input, plan, depthLeft, state);
}

export function passesRecord(
  input: unknown,
  plan: RecordPlan,
  depthLeft: number,
  state: GuardState,
): boolean {
  return isPlain(input) && enter(depthLeft--, state) &&
    passesOtherKeys(input, plan, depthLeft, state);
}
