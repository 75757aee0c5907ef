import { isCustom, type Plan } from "../plan/plan.ts";
import { alternativesOf } from "../plan/shapes.ts";
import { isArray, isObject, isPlain } from "../values.ts";
import { passesPrimitive } from "./primitive_checks.ts";

/** Whether a value is of a kind that a node takes. Its parts, flags and rules are not checked. */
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
    case "lazy":
      return alternativesOf(plan).some((one) => fits(value, one));
    default:
      return isCustom(plan)
        ? fits(value, plan.parts[0])
        : passesPrimitive(value, plan);
  }
}
