import { CHECK } from "../kinds/check.ts";
import { nodeOf } from "../kinds/nodes.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { RuleFault } from "../types/rule.ts";
import { isFunction } from "../values.ts";
import type { Described, Part } from "./built.ts";

/**
 * The predicate of a check. It may return anything but a promise.
 *
 * @internal
 */
export type CheckResult =
  | string
  | number
  | boolean
  | bigint
  | null
  | undefined
  | object & { then?: never };

/**
 * Adds a condition that runs once the whole description has passed, as Zod's
 * `refine` does. A predicate that is a type guard narrows the type of the data.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const isTag = (text: string): text is `#${string}` => text.startsWith("#");
 *
 * const tag: `#${string}` = t.schema(t.check(t.string(), isTag)).parse("#tea");
 * console.log(tag); // => #tea
 * ```
 *
 * @param predicate It gets the parsed data, also if that is `null` or
 * `undefined`.
 * @param message The message of the issue, or an object with a message and a
 * path.
 */
export function check<const D extends Part, T extends Infer<D>>(
  description: D,
  predicate: (data: Infer<D>) => data is T,
  message?: string | RuleFault,
): Described<T, InferInput<D>>;
/**
 * Adds a condition that runs once the whole description has passed, as Zod's
 * `refine` does. Any truthy result passes.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const name = t.schema(t.check(t.string(), (text) => text.trim(), "Blank"));
 * console.log(name.is("Ada")); // => true
 * console.log(name.is(" ")); // => false
 * ```
 *
 * @param predicate It gets the parsed data, also if that is `null` or
 * `undefined`.
 * @param message The message of the issue, or an object with a message and a
 * path.
 */
export function check<const D extends Part>(
  description: D,
  predicate: NoInfer<(data: Infer<D>) => CheckResult>,
  message?: string | RuleFault,
): Described<Infer<D>, InferInput<D>>;
export function check(
  description: object,
  predicate: (data: never) => unknown,
  message?: string | RuleFault,
): object {
  nodeOf(description);
  if (!isFunction(predicate)) {
    throw new TypeError("Cannot make check: its predicate is no function");
  }
  return {
    type: "check",
    of: description,
    predicate: (data: never) => (predicate as (data: never) => unknown)(data),
    fault: message,
    "~kind": CHECK,
  };
}
