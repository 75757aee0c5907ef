import type { ChoicePlan } from "../plan/plan.ts";
import { candidatesFor, contradicts } from "../unions/candidates.ts";
import type { GuardState } from "./state.ts";
import { passesNode } from "./walk.ts";

/** Tries, in order, the members that the value's tags leave. */
export function passesUnion(
  value: unknown,
  plan: ChoicePlan,
  depthLeft: number,
  state: GuardState,
): boolean {
  const members = candidatesFor(value, plan);
  // A loop with an index takes far less call stack than `for…of` does.
  for (let i = 0; i < members.length && !state.deep; i++) {
    if (contradicts(value, members[i])) continue;
    if (passesNode(value, members[i], depthLeft, state)) return true;
  }
  return false;
}
