import type { Plan, Run, Walk } from "../plan/plan.ts";
import { has, isObject, isPlain, type Keyed } from "../values.ts";
import { passes } from "./primitive_checks.ts";

/**
 * Written inside `for…in`, this load would gather no feedback from ordinary
 * objects. One object with an integer key then makes V8 15 deoptimise without end.
 */
const load = (input: Keyed, key: string): unknown => input[key];

/** Looks up the field at position `i` by its name, and checks it. */
const passesField = (
  input: Keyed,
  plan: Plan,
  room: number,
  run: Run,
  i: number,
): boolean | undefined => {
  const value = load(input, plan.keys[i]);
  // Asking whether a key is there is slow, and seldom changes the answer.
  return (value === undefined ? !plan.items[i].optional : plan.own) &&
      !has(input, plan.keys[i])
    ? plan.items[i].optional
    : passes(value, plan.items[i], room, run);
};

/** Checks the fields in description order, then looks for unknown keys. */
export const passesObject: Walk = (input, plan, room, run) => {
  if (!isObject(input) || !room-- && (run.deep = true)) return false;
  let i = 0;
  // In `for…in` the engine loads a value by position, with no lookup. That
  // serves while keys come in description order; the rest are looked up by name.
  for (const key in input) {
    while (i < plan.items.length && (plan.own || key !== plan.keys[i])) {
      if (!passesField(input, plan, room, run, i++)) return false;
    }
    if (
      i < plan.items.length
        ? !passes(load(input, key), plan.items[i++], room, run)
        : plan.exact && Object.hasOwn(input, key) && !plan.keys.includes(key)
    ) return false;
  }
  while (i < plan.items.length) {
    if (!passesField(input, plan, room, run, i++)) return false;
  }
  return true;
};

export const passesRecord: Walk = (input, plan, room, run) => {
  if (!isPlain(input) || !room-- && (run.deep = true)) return false;
  for (const key in input) {
    if (
      Object.hasOwn(input, key) && !passes(input[key], plan.items[0], room, run)
    ) return false;
  }
  return true;
};
