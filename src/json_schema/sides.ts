// A transform has one schema for what it takes, and another for what it gives.
import { exactly } from "../plan/derive.ts";
import { asNode } from "../plan/long_form.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import { readPlan } from "../plan/read.ts";
import { hasTwoSides, inputSide, parsePlanOf } from "../plan/steps.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";
import type { Side } from "../types/infer.ts";
import type { Stepped } from "../types/step.ts";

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

/** A view's own target is a list of parts, which says nothing of the JSON. */
function withoutView(description: unknown, io: Side): object | undefined {
  const { optional, nullable, valid, meta, ...node } = asNode(description);
  const exported = (node as Stepped)["~exported"];
  const get = (): unknown => exported![io];
  return exported && { type: "lazy", get, optional, nullable, valid, meta };
}

/** Whether this is a schema that refuses unknown keys. */
export function isExact(given: unknown): boolean {
  return findParts(given)?.options?.unknownKeys === "reject";
}

/** The plan of a description or a schema, for one side. */
export function planFor(
  given: unknown,
  io: Side,
  exact = isExact(given),
): Plan {
  const description = descriptionOf(given);
  let plan = parsePlanOf(description);
  if (hasTwoSides(plan)) {
    const sideOf = io === "output" ? outputSide : inputSide;
    plan = readPlan(description, (one) => withoutView(one, io) ?? sideOf(one));
  }
  return prepare(exact ? exactly(plan) : plan);
}
