import { isArray, isObject, isPlain, type Keyed } from "../values.ts";
import { spread } from "./graph.ts";
import type { ContainerPlan, Plan, UnionPlan, VariantPlan } from "./plan.ts";

/** Whether the node lets this `undefined` or `null` pass, with no other check. */
export function allowsEmpty(value: unknown, plan: Plan): boolean {
  return value === undefined ? plan.optional : value === null && plan.nullable;
}

export function isContainer(plan: Plan): plan is ContainerPlan {
  return plan.type === "array" || plan.type === "object" ||
    plan.type === "record";
}

/** Whether a node has parts, or hands its value on to others. */
export function looksInside(
  plan: Plan,
): plan is ContainerPlan | VariantPlan | UnionPlan {
  return isContainer(plan) || plan.type === "variant" || plan.type === "union";
}

/** Whether a value suits a node on the outside: its parts, flags and rules aside. */
export function fits(value: unknown, plan: Plan): boolean {
  switch (plan.type) {
    case "string":
      return typeof value === "string";
    case "number":
      return Number.isFinite(value);
    case "literal":
      return plan.values.includes(value);
    case "array":
      return isArray(value);
    case "object":
    case "variant":
      return isObject(value);
    case "record":
      return isPlain(value);
    case "union":
      return leavesOf(plan).some((leaf) => fits(value, leaf));
    case "instance":
      return value instanceof plan.of;
    case "unknown":
      return true;
    default:
      // deno-lint-ignore valid-typeof -- never "null": that passes by its flag
      return typeof value === plan.type;
  }
}

/** The nodes that a union comes down to, or any other node by itself. */
export function leavesOf(plan: Plan): Plan[] {
  if (plan.type !== "union") return [plan];
  if (plan.members.every(({ type }) => type !== "union")) return plan.members;
  const all = spread<Plan>(
    [plan],
    (one) => one.type === "union" ? one.members : [],
  );
  return [...all].filter(({ type }) => type !== "union");
}

/** The input's own keys that are no field of the node. */
export function otherKeys(input: Keyed, names: readonly string[]): string[] {
  return Object.keys(input).filter((key) => !names.includes(key));
}
