import type { ArrayPlan } from "../plan/plan.ts";
import { isArray } from "../values.ts";
import { enter, type Run } from "./run.ts";
import { passes } from "./walk.ts";

/** Checks the length of an array or a tuple, and then each element. */
export function passesArray(
  input: unknown,
  { parts, rest, minLength }: ArrayPlan,
  room: number,
  run: Run,
): boolean {
  if (!isArray(input) || !enter(room--, run)) return false;
  const { length } = input;
  if (length < minLength || length > parts.length && !rest) return false;
  // Two loops, so that the engine learns apart how tuples and lists are stored.
  let i = 0;
  while (i < length && i < parts.length) {
    if (!passes(input[i], parts[i++], room, run)) return false;
  }
  while (i < length) {
    if (!passes(input[i++], rest!, room, run)) return false;
  }
  return true;
}
