import { CHEAP_VISITS } from "../limits.ts";
import type { ArrayPlan, ObjectPlan, Plan } from "../plan/plan.ts";
import { allowsEmpty } from "../plan/shapes.ts";
import { passesArray } from "./array_length_checks.ts";
import { passesObject, passesRecord } from "./object_recursion.ts";
import { passesPrimitive } from "./primitive_checks.ts";
import { type Run, verdictsOf } from "./run.ts";
import { passesUnion, passesVariant } from "./unions.ts";

/** Checks a value against a node that is its own target: its kind, then its rules. */
export function passesNode(
  value: unknown,
  plan: Plan,
  room: number,
  run: Run,
): boolean {
  let passed = run.verdicts?.[room]?.get(plan)?.get(value);
  if (passed !== undefined) return passed;
  const start = run.visits++;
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
      passed = passesPrimitive(value, plan);
  }
  for (let i = 0; passed && i < plan.rules.length; i++) {
    const rule = plan.rules[i];
    // Only in a tree has a rule a use for the run, and a plain call is quicker.
    passed = (plan.recursive ? rule.call(run, value) : rule(value)) === true;
  }
  if (run.visits - start > CHEAP_VISITS && (run.verdicts || !passed)) {
    verdictsOf(plan, room, run).set(value, passed);
  }
  return passed;
}

/**
 * Checks a value against any node, with short cuts for the usual ones. The engine inlines
 * this in the loop over a value's parts, so strings and numbers cost no call.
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
  if (type === "boolean" && typeof value === "boolean") return true;
  if (allowsEmpty(value, plan)) return true;
  if (type === "object" && !run.verdicts) {
    return passesObject(value, plan.target as ObjectPlan, room, run);
  }
  if (type === "array" && !run.verdicts) {
    return passesArray(value, plan.target as ArrayPlan, room, run);
  }
  return passesNode(value, plan.target, room, run);
}

/** Checks a whole input by walking its plan. */
export function walk(input: unknown, plan: Plan): boolean {
  const run = {
    deep: false,
    visits: 0,
    verdicts: undefined,
    "~cache": undefined,
  };
  return passes(input, plan, plan.maxDepth, run);
}
