import type { ObjectPlan, RecordPlan } from "../plan/plan.ts";
import { has, isObject, isPlain, type Keyed, load } from "../values.ts";
import { enter, type Run } from "./run.ts";
import { passes } from "./walk.ts";

/** Looks up the field at position `i` by its name, and checks it. */
function passesField(
  input: Keyed,
  plan: ObjectPlan,
  i: number,
  room: number,
  run: Run,
): boolean {
  const field = plan.parts[i];
  const value = load(input, plan.names[i]);
  // Asking whether a key is there is slow, and seldom changes the answer.
  const mayMatter = value === undefined ? !field.optional : plan.own;
  return mayMatter && !has(input, plan.names[i])
    ? field.optional
    : passes(value, field, room, run);
}

/** Checks the keys that are no fields. Without `rest`, there must be none. */
function passesOtherKeys(
  input: Keyed,
  { names, keys, rest }: ObjectPlan | RecordPlan,
  room: number,
  run: Run,
): boolean {
  for (const key of Object.keys(input)) {
    if (names.includes(key)) continue;
    if (!rest || keys && !passes(key, keys, room, run)) return false;
    if (!passes(input[key], rest, room, run)) return false;
  }
  return true;
}

/** Checks the fields in description order, and then the other keys. */
export function passesObject(
  input: unknown,
  plan: ObjectPlan,
  room: number,
  run: Run,
): boolean {
  if (!isObject(input) || !enter(room--, run)) return false;
  const { names, parts, own } = plan;
  let i = 0;
  let mayHaveOthers = false;
  // In `for…in` the engine loads a value by position, with no lookup. That
  // serves while keys come in description order; the rest are looked up by name.
  for (const key in input) {
    while (i < names.length && (own || key !== names[i])) {
      if (!passesField(input, plan, i++, room, run)) return false;
    }
    mayHaveOthers = i === names.length;
    if (mayHaveOthers) break;
    if (!passes(load(input, key), parts[i++], room, run)) return false;
  }
  while (i < names.length) {
    if (!passesField(input, plan, i++, room, run)) return false;
  }
  return !mayHaveOthers || !(plan.exact || plan.rest) ||
    passesOtherKeys(input, plan, room, run);
}

export function passesRecord(
  input: unknown,
  plan: RecordPlan,
  room: number,
  run: Run,
): boolean {
  return isPlain(input) && enter(room--, run) &&
    passesOtherKeys(input, plan, room, run);
}
