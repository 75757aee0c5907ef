import type { Plan } from "../plan/plan.ts";
import { leavesOf } from "../plan/shapes.ts";
import type { IssueFacts, TypeName } from "../types/issue.ts";
import type { RuleFacts } from "../types/rule.ts";
import { isArray, isObject, isPlain } from "../values.ts";
import type { Fault } from "./faults.ts";

/** Names a value's type, and never the value, which may be a secret. */
export function typeOf(value: unknown): TypeName {
  if (value === null) return "null";
  if (isArray(value)) return "array";
  if (isObject(value)) return isPlain(value) ? "object" : "instance";
  if (typeof value === "number" && !Number.isFinite(value)) return "non-finite";
  return typeof value;
}

function expectedBy(plan: Plan): Pick<IssueFacts, "expected" | "values"> {
  const leaves = leavesOf(plan);
  const kinds = leaves.map(({ type }) => type === "variant" ? "object" : type);
  const values = leaves.flatMap((leaf) =>
    leaf.type === "literal" ? leaf.values : []
  );
  return {
    expected: [...new Set(plan.nullable ? [...kinds, "null"] : kinds)],
    ...values.length > 0 && { values },
  };
}

/** What a fault's message says, as data. */
export function factsOf(fault: Fault): IssueFacts {
  const facts = { expected: [], received: typeOf(fault.value) };
  switch (fault.code) {
    case "invalid_type":
    case "invalid_value":
    case "missing_key":
      return { ...facts, ...expectedBy(fault.plan) };
    case "invalid_tag":
      return { ...facts, expected: ["literal"], values: [...fault.plan.names] };
    case "invalid_length": {
      const { minLength, parts } = fault.plan;
      const isShort = (fault.value as unknown[]).length < minLength;
      const limit = isShort ? minLength : parts.length;
      return { ...facts, expected: ["array"], limit };
    }
    case "failed_rule":
      return { ...facts, ...(fault.rule as { facts?: RuleFacts })?.facts };
    case "too_deep":
      return { ...facts, limit: fault.limit };
    case "unknown_key":
      return facts;
  }
}
