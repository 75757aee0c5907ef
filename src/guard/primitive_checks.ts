import type { Plan } from "../plan/plan.ts";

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
