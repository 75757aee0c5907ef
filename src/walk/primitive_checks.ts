import type { Plan } from "../plan/plan.ts";
import type { Run } from "./run.ts";
import { passesNode } from "./walk.ts";

/**
 * Checks any value against any node. The engine inlines this in the parent's
 * loop, so plain strings and numbers, which are most of a payload, cost no call.
 */
export function passes(
  value: unknown,
  plan: Plan,
  room: number,
  run: Run,
): boolean {
  const isOfCommonType = plan.type === "string"
    ? typeof value === "string"
    : plan.type === "number" && Number.isFinite(value);
  return isOfCommonType && plan.rules.length === 0 ||
    passesNode(value, plan, room, run);
}

/** Whether a value is what a node without parts asks for. */
export function passesPrimitive(value: unknown, plan: Plan): boolean {
  switch (plan.type) {
    case "literal":
      return plan.values.includes(value);
    case "number":
      return Number.isFinite(value);
    case "instance":
      return value instanceof plan.of;
    case "unknown":
      return true;
    default:
      // deno-lint-ignore valid-typeof -- never "null": that passes by its flag
      return typeof value === plan.type;
  }
}
