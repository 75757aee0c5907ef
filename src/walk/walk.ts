import type { Plan } from "../plan/plan.ts";
import { allowsEmpty } from "../plan/shapes.ts";
import { passesArray } from "./array_length_checks.ts";
import { passesObject, passesRecord } from "./object_recursion.ts";
import { passesPrimitive } from "./primitive_checks.ts";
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
      passed = passesPrimitive(value, plan);
  }
  for (let i = 0; passed && i < plan.rules.length; i++) {
    const rule = plan.rules[i];
    passed = rule(value) === true;
  }
  return passed;
}

/** Checks a whole input by walking its plan. */
export function walk(input: unknown, plan: Plan): boolean {
  return passesNode(input, plan, plan.maxDepth, startRun());
}
