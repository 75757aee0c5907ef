import { MAX_ISSUES } from "../limits.ts";
import { hasTwoSides, planForSchema } from "../plan/for_schema.ts";
import { nodesOf } from "../plan/graph.ts";
import type { Plan } from "../plan/plan.ts";
import { prepare } from "../plan/prepare.ts";
import { defaultValue } from "../runtime/defaults.ts";
import type { Translate } from "../types/issue.ts";
import type { ParseOptions, SchemaOptions } from "../types/schema.ts";
import { isFunction } from "../values.ts";
import { partsOf } from "./parts.ts";

/** A description and its options, checked and ready for an engine. */
export interface Blueprint extends ParseOptions {
  /** With `unknownKeys: "reject"` applied. */
  plan: Plan;
  /** The same for a guard, read on first use. It throws if a transform has no `to`. */
  guardPlan(isGenerated?: boolean): Plan;
}

/** Throws the error for an option that is malformed. */
export function refuseOption(option: string, expected: string): never {
  throw new TypeError(`Invalid ${option}: expected ${expected}`);
}

/** The engines work facts out only for the option `message`, so this takes them from there. */
function keepingFacts(message: Translate | undefined): Translate {
  return (issue, facts) => {
    issue.facts = facts;
    return message?.(issue, facts);
  };
}

export function blueprintOf(
  description: unknown,
  { unknownKeys = "strip", maxIssues = MAX_ISSUES, message, facts }:
    SchemaOptions = {},
  isText?: boolean,
): Blueprint {
  if (!["strip", "keep", "reject"].includes(unknownKeys)) {
    refuseOption("unknownKeys", '"strip", "keep" or "reject"');
  }
  if (!(maxIssues >= 1)) refuseOption("maxIssues", "1 or more");
  if (message !== undefined && !isFunction(message)) {
    refuseOption("message", "a function");
  }

  const plan = prepare(
    planForSchema(description, { side: "input", unknownKeys, isText }),
  );
  for (const node of plan.parsing.converts ? nodesOf(plan) : []) {
    // A default that cannot be copied throws now, and not at some later input.
    if (!isFunction(node.default)) defaultValue(node.default);
  }
  let guard: Plan | undefined;
  const guardPlan = (isGenerated?: boolean): Plan =>
    guard ??= hasTwoSides(plan)
      ? planForSchema(description, { unknownKeys, isGenerated })
      : plan;
  return {
    plan,
    guardPlan,
    unknownKeys,
    maxIssues,
    message: facts ? keepingFacts(message) : message,
  };
}

/** The blueprint of a schema, which may be of another copy of the library. */
export function blueprintIn(schema: unknown): Blueprint {
  const { source, options } = partsOf(schema);
  return blueprintOf(source(), options);
}
