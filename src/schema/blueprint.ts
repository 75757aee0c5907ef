import { defaultValue } from "../conversion/defaults.ts";
import { exactly } from "../plan/derive.ts";
import { nodesOf } from "../plan/graph.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import { planOf } from "../plan/read.ts";
import type { Translate } from "../types/issue.ts";
import type { SchemaOptions } from "../types/schema.ts";
import { isFunction } from "../values.ts";

/** A description and its options, checked and ready for an engine. */
export interface Blueprint {
  /** With `unknownKeys: "reject"` applied. */
  plan: Plan;
  unknownKeys: "strip" | "keep" | "reject";
  maxIssues: number;
  message: Translate | undefined;
}

export function blueprintOf(
  description: unknown,
  { unknownKeys = "strip", maxIssues = 100, message }: SchemaOptions = {},
): Blueprint {
  if (!["strip", "keep", "reject"].includes(unknownKeys)) {
    throw new TypeError(
      'Invalid unknownKeys: expected "strip", "keep" or "reject"',
    );
  }
  if (!(maxIssues >= 1)) {
    throw new TypeError("Invalid maxIssues: expected 1 or more");
  }
  if (message !== undefined && !isFunction(message)) {
    throw new TypeError("Invalid message: expected a function");
  }

  const plan = prepare(
    unknownKeys === "reject"
      ? exactly(planOf(description))
      : planOf(description),
  );
  // A default that cannot be copied throws now, and not at some later input.
  for (const node of plan.converts ? nodesOf(plan) : []) {
    if (!isFunction(node.default)) defaultValue(node.default);
  }
  return { plan, unknownKeys, maxIssues, message };
}

/** Whether parsing has to look for unknown keys. */
export function strips({ plan, unknownKeys }: Blueprint): boolean {
  return unknownKeys === "strip" && plan.strips;
}
