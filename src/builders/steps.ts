// The builders whose nodes do more in parsing than convert a value and check it.
import { FALLBACK } from "../kinds/fallback.ts";
import { nodeOf } from "../kinds/nodes.ts";
import { Refused, TRANSFORM } from "../kinds/transform.ts";
import { defaultValue } from "../runtime/defaults.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Issue } from "../types/issue.ts";
import type { RuleFault, RuleFaults } from "../types/rule.ts";
import { isFunction } from "../values.ts";
import { build, type Described, type Part } from "./built.ts";

/** For the step of a `transform` to return. It takes what a rule may fail with. */
export function refuse(message: string | RuleFault | RuleFaults): Refused {
  return new Refused(message);
}

/**
 * Parses by `from`, gives the result to `step`, and parses what that returns by `to`.
 * A guard checks `to`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const words = t.transform(
 *   t.string(),
 *   (text) => text ? text.split(" ") : t.refuse("Say something"),
 *   t.array(t.string(), t.maxLength(9)),
 * );
 * console.log(t.schema(words).parse("green tea")); // ["green", "tea"]
 * ```
 */
export function transform<const From extends Part, const To extends Part>(
  from: From,
  step: (value: Infer<From>) => unknown,
  to: To,
): Described<Infer<To>, InferInput<From>>;
/** Without `to`, the data is what `step` returns, and a guard throws a `TypeError`. */
export function transform<const From extends Part, Result>(
  from: From,
  step: (value: Infer<From>) => Result,
): Described<Exclude<Result, Refused>, InferInput<From>>;
export function transform(
  from: object,
  step: (value: never) => unknown,
  to?: object,
): object {
  nodeOf(from);
  if (!isFunction(step)) {
    throw new TypeError("Cannot make transform: its step is no function");
  }
  return {
    type: "transform",
    from,
    step: (value: never) => (step as (value: never) => unknown)(value),
    to,
    "~kind": TRANSFORM,
  };
}

/** What the function of a fallback is told. */
export interface FallbackCause {
  /** The value that has failed. */
  readonly input: unknown;
  /** Its issues, with paths from that value on. */
  readonly issues: Issue[];
}

/**
 * Has parsing give `value` where `description` fails, also for an absent key. Each
 * result gets its own copy, as of a default. A function is called for the value, and can read the
 * issues. Guards ignore it.
 */
export function fallback<const D extends Part>(
  description: D,
  value: NoInfer<Infer<D> | ((cause: FallbackCause) => Infer<D>)>,
): Described<Infer<D>, InferInput<D> | undefined> {
  nodeOf(description);
  // One that cannot be copied throws now, and not at some later input.
  if (!isFunction(value)) defaultValue(value);
  return build({ type: "fallback", of: description, value, "~kind": FALLBACK });
}
