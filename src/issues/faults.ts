import type { ArrayPlan, Plan, VariantPlan } from "../plan/plan.ts";
import type { Rule } from "../types/rule.ts";

/** What is wrong with a value, as data: it costs no message until one is wanted. */
export type Fault =
  & { value: unknown }
  & (
    | { code: "invalid_type" | "invalid_value" | "missing_key"; plan: Plan }
    | { code: "invalid_length"; plan: ArrayPlan }
    | { code: "invalid_tag"; plan: VariantPlan }
    | { code: "unknown_key" }
    | { code: "too_deep"; limit: number }
    | { code: "failed_rule"; rule?: Rule<never>; result?: unknown }
  )
  & {
    /** The value is a record's key, not what stands under it. */
    isKey?: boolean;
  };

/** The keys and indexes from an input's root down to one of its parts. */
export type Path = (string | number)[];

/** A fault, and its place. */
export interface Finding {
  fault: Fault;
  path: Path;
}

/**
 * The arrays, outermost first, in which a check met its first fault, with the
 * index of that element. Those before it need no second look.
 */
export interface Trail {
  /** The array. */
  list: unknown[];
  /** The first of its elements that failed. */
  index: number;
  /** The same for that element. */
  inner: Trail | undefined;
}
