// A transform has one schema for what it takes, and another for what it gives.
import { exactly } from "../plan/derive.ts";
import { asNode } from "../plan/long_form.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import { readPlan } from "../plan/read.ts";
import { hasTwoSides, parsePlanOf } from "../plan/steps.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";

/** Stands for what a transform without `to` gives. */
export const OPEN = { type: "unknown" };

/** The default of a transform is an input, and no part of what it gives. */
function outputSide(description: unknown): unknown {
  const node = asNode(description);
  if (!node["~from"]) return description;
  const get = node["~open"] ? () => OPEN : node.get;
  return {
    ...node,
    get,
    default: undefined,
    "~from": undefined,
    "~step": undefined,
  };
}

/** The plan of a description or a schema, for one side. */
export function planFor(given: unknown, io: "input" | "output"): Plan {
  const description = descriptionOf(given);
  let plan = parsePlanOf(description);
  if (io === "output" && hasTwoSides(plan)) {
    plan = readPlan(description, outputSide);
  }
  const isExact = findParts(given)?.options?.unknownKeys === "reject";
  return prepare(isExact ? exactly(plan) : plan);
}
