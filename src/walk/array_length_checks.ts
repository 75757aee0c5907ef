import type { ArrayPlan } from "../plan/plan.ts";
import { passes } from "./primitive_checks.ts";
import { enter, type Run } from "./run.ts";

/** Without `rest`, an array is no longer than its description. */
export function passesLength(length: number, plan: ArrayPlan): boolean {
  return length >= plan.minLength &&
    (plan.rest !== undefined || length <= plan.parts.length);
}

/** Checks the length of an array or a tuple, and then each element. */
export function passesArray(
  input: unknown,
  plan: ArrayPlan,
  room: number,
  run: Run,
): boolean {
  if (!Array.isArray(input) || !enter(room, run)) return false;
  if (!passesLength(input.length, plan)) return false;
  for (let i = 0; i < input.length; i++) {
    const item = i < plan.parts.length ? plan.parts[i] : plan.rest!;
    if (!passes(input[i], item, room - 1, run)) return false;
  }
  return true;
}
