import type { InstancePlan, LiteralPlan, PrimitivePlan } from "../plan/plan.ts";

/** A node without parts. A plan and a description's long form both have these keys. */
export type Leaf =
  | Pick<PrimitivePlan, "type">
  | Pick<LiteralPlan, "type" | "values">
  | Pick<InstancePlan, "type" | "of">;

/** The kinds that `typeof` decides. It never says "null": that passes by its flag. */
export type ByTypeof = "string" | "boolean" | "bigint" | "symbol" | "null";

/** Whether a value is what a node without parts asks for. */
export function passesPrimitive(value: unknown, leaf: Leaf): boolean {
  switch (leaf.type) {
    case "literal":
      return leaf.values.includes(value);
    case "number":
      return Number.isFinite(value);
    case "instance":
      return value instanceof leaf.of;
    case "unknown":
      return true;
    default:
      // deno-lint-ignore valid-typeof -- the compiler checks the names
      return typeof value === (leaf.type satisfies ByTypeof);
  }
}
