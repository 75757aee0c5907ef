import type { ArrayPlan, ObjectPlan, Plan } from "../plan/plan.ts";
import { allowsEmpty } from "../plan/shapes.ts";
import { passesArray } from "./array_length_checks.ts";
import { passesObject, passesRecord } from "./object_recursion.ts";
import { passesPrimitive, passesRules } from "./primitive_checks.ts";
import { type Run, startRun } from "./run.ts";
import { passesUnion, passesVariant } from "./unions.ts";

/** Checks a value against a node: its flags, then its kind, then its rules. */
export function passesNode(
  value: unknown,
  node: Plan,
  room: number,
  run: Run,
): boolean {
  if (allowsEmpty(value, node)) return true;
  const plan = node.target;
  let passed: boolean;
  switch (plan.type) {
    case "object":
      passed = passesObject(value, plan, room, run);
      break;
    case "array":
      passed = passesArray(value, plan, room, run);
      break;
    case "union":
      passed = passesUnion(value, plan, room, run);
      break;
    case "variant":
      passed = passesVariant(value, plan, room, run);
      break;
    case "record":
      passed = passesRecord(value, plan, room, run);
      break;
    default:
      return passesPrimitive(value, plan, run);
  }
  return passed && passesRules(value, plan, run);
}

/**
 * `passesNode`, with short cuts for the usual nodes. The engine inlines this in the
 * loop over a value's parts, so strings and numbers, most of a payload, cost no call.
 */
export function passes(
  value: unknown,
  plan: Plan,
  room: number,
  run: Run,
): boolean {
  const type = plan.bareType;
  if (type === "string" && typeof value === "string") return true;
  if (type === "number" && Number.isFinite(value)) return true;
  if (allowsEmpty(value, plan)) return true;
  switch (type) {
    case "object":
      return passesObject(value, plan.target as ObjectPlan, room, run);
    case "array":
      return passesArray(value, plan.target as ArrayPlan, room, run);
    case "boolean":
      return typeof value === "boolean";
    default:
      return passesNode(value, plan, room, run);
  }
}

/** Checks a whole input by walking its plan. */
export function walk(input: unknown, plan: Plan): boolean {
  return passes(input, plan, plan.maxDepth, startRun());
}
