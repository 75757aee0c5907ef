import type { Walk } from "../plan/plan.ts";
import { isObject } from "../values.ts";
import { passes } from "./primitive_checks.ts";

export const passesVariant: Walk = (input, plan, room, run) => {
  const selected = isObject(input) &&
    plan.items[plan.keys.indexOf(input[plan.key] as string)];
  return selected && passes(input, selected, room, run);
};

export const passesUnion: Walk = (value, plan, room, run) => {
  // Members may each enter the same subtree. Under recursion that would take
  // exponential time, so those verdicts are kept.
  const known = plan.recursive && typeof value === "object"
    ? run[plan.id + room] ??= new Map()
    : undefined;
  let passed = known?.get(value);
  if (passed === undefined) {
    for (const member of plan.items) {
      passed ||= !run.deep && passes(value, member, room, run);
    }
  }
  known?.set(value, !!passed);
  return passed;
};
