import type { Plan } from "../plan/plan.ts";
import { fitsLeaf } from "../plan/shapes.ts";
import type { Run } from "./run.ts";

/** Checks a value by each of a node's rules. */
export function passesRules(
  value: unknown,
  { rules }: Plan,
  run: Run,
): boolean {
  for (let i = 0; i < rules.length; i++) {
    if (rules[i].call(run, value) !== true) return false;
  }
  return true;
}

/** Checks a value by a node without parts: its type or its list, then its rules. */
export function passesPrimitive(value: unknown, plan: Plan, run: Run): boolean {
  return fitsLeaf(value, plan) && passesRules(value, plan, run);
}
