import type { Walk } from "../plan/plan.ts";
import { passes } from "./primitive_checks.ts";

/** An array of any length. */
export const passesArray: Walk = (input, plan, room, run) => {
  if (!Array.isArray(input) || !room-- && (run.deep = true)) return false;
  for (let i = 0; i < input.length; i++) {
    if (!passes(input[i], plan.items[0], room, run)) return false;
  }
  return true;
};

/** An array of exactly the described length. */
export const passesTuple: Walk = (input, plan, room, run) => {
  if (!Array.isArray(input) || !room-- && (run.deep = true)) return false;
  if (input.length !== plan.items.length) return false;
  for (let i = 0; i < input.length; i++) {
    if (!passes(input[i], plan.items[i], room, run)) return false;
  }
  return true;
};
