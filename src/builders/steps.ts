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

/**
 * Reports an issue from within a `transform` or a `codec`. Return its result
 * from your function.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const first = t.schema(
 *   t.transform(t.string(), (text) => text[0] ?? t.refuse("It is empty")),
 * );
 *
 * const result = first.safeParse("");
 * if (!result.success) console.log(result.issues[0].message); // => It is empty
 * ```
 *
 * @param message A message, an object with a message and a path, or a list of
 * those.
 */
export function refuse(message: string | RuleFault | RuleFaults): Refused {
  return new Refused(message);
}

/**
 * Changes a value after it has been checked, and then checks the result.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const words = t.schema(
 *   t.transform(t.string(), (text) => text.split(" "), t.array(t.string())),
 * );
 * console.log(words.parse("green tea")); // => ["green", "tea"]
 * ```
 *
 * @param from Describes the input.
 * @param step It gets the parsed input, and returns the new value or
 * `refuse(message)`.
 * @param to Describes the result. A type guard checks this description.
 */
export function transform<const From extends Part, const To extends Part>(
  from: From,
  step: (value: Infer<From>) => unknown,
  to: To,
): Described<Infer<To>, InferInput<From>>;
/**
 * Changes a value after it has been checked. The data is whatever `step`
 * returns. A type guard cannot check that and throws, so pass a third argument
 * if you need `is`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const length = t.schema(t.transform(t.string(), (text) => text.length));
 * console.log(length.parse("tea")); // => 3
 * ```
 *
 * @param from Describes the input.
 * @param step It gets the parsed input, and returns the new value or
 * `refuse(message)`.
 */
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
 * Makes parsing return `value` when the input is missing or invalid. Type guards
 * ignore it.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const page = t.schema(t.fallback(t.number(), 1));
 * console.log(page.parse("first")); // => 1
 * ```
 *
 * @param value Each result gets its own copy. It may be a function, which gets
 * the input and its issues.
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
