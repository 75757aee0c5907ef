import type { Plan } from "../plan/plan.ts";
import { leavesOf } from "../plan/shapes.ts";
import { isArray, isObject, isPlain } from "../values.ts";
import { passesPrimitive } from "./primitive_checks.ts";

/** Whether a value suits a node on the outside: its parts, flags and rules aside. */
export function fits(value: unknown, plan: Plan): boolean {
  switch (plan.type) {
    case "array":
      return isArray(value);
    case "object":
    case "variant":
      return isObject(value);
    case "record":
      return isPlain(value);
    case "union":
      return leavesOf(plan).some((leaf) => fits(value, leaf));
    default:
      return passesPrimitive(value, plan);
  }
}
