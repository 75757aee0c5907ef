// A node with a step has two sides. A guard reads what it gives, and a parser what
// it takes, so a description with one has two plans.
import type { Stepped } from "../types/step.ts";
import { nodesOf } from "./graph.ts";
import { asNode } from "./long_form.ts";
import type { Plan } from "./plan.ts";
import { plans, readPlan } from "./read.ts";

export function stepsOf({ description }: Plan): Stepped {
  return asNode(description);
}

export function hasTwoSides(root: Plan): boolean {
  return nodesOf(root).some((plan) => stepsOf(plan)["~from"]);
}

export function inputSide(description: unknown): unknown {
  return (description as Stepped | undefined)?.["~input"]?.() ?? description;
}

/** The plan for a parser. It is the guard's too, unless it has two sides. */
export function parsePlanOf(description: unknown): Plan {
  const known = plans.get(description as object);
  if (known && !hasTwoSides(known)) return known;
  const plan = readPlan(description, inputSide);
  if (!hasTwoSides(plan)) plans.set(description as object, plan);
  return plan;
}
