import type { ArrayPlan } from "../plan/plan.ts";
import { isArray } from "../values.ts";
import { enter, type GuardState } from "./state.ts";
import { passes } from "./walk.ts";

/** Checks the length of an array or a tuple, and then each element. */
export function passesArray(
  input: unknown,
  { parts, rest, minLength }: ArrayPlan,
  depthLeft: number,
  state: GuardState,
): boolean {
  if (!isArray(input) || !enter(depthLeft--, state)) return false;
  const { length } = input;

  const listed = Math.min(parts.length, length);
  if (length < minLength || length > listed && !rest) return false;
  // Two loops, so that V8 optimises one for tuples and the other for lists.
  for (let i = 0; i < listed; i++) {
    if (!passes(input[i], parts[i], depthLeft, state)) return false;
  }
  for (let i = listed; i < length; i++) {
    if (!passes(input[i], rest!, depthLeft, state)) return false;
  }
  return true;
}
