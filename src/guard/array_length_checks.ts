import type { ArrayPlan } from "../plan/plan.ts";
import { enter, type Run } from "./run.ts";
import { passes } from "./walk.ts";

/** Checks the length of an array or a tuple, and then each element. */
export function passesArray(
  input: unknown,
  { parts, rest, minLength }: ArrayPlan,
  room: number,
  run: Run,
): boolean {
  if (!Array.isArray(input) || !enter(room--, run)) return false;
  const { length } = input;

  const listed = Math.min(parts.length, length);
  if (length < minLength || length > listed && rest === undefined) return false;
  // Two loops, so that the engine learns apart how tuples and lists are stored.
  for (let i = 0; i < listed; i++) {
    if (!passes(input[i], parts[i], room, run)) return false;
  }
  for (let i = listed; i < length; i++) {
    if (!passes(input[i], rest!, room, run)) return false;
  }
  return true;
}
