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

/** Adds a type predicate, which narrows the type. */
export function check<const D extends Part, T extends Infer<D>>(
  description: D,
  predicate: (data: Infer<D>) => data is T,
  message?: string | RuleFault,
): Described<T, InferInput<D>>;
/**
 * Adds a check that runs once all of the description has passed, as Zod's `refine` does.
 * Any truthy result passes.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const login = t.check(
 *   t.object({ user: t.string(), password: t.string() }),
 *   ({ user, password }) => user && password,
 *   "Fill in both fields",
 * );
 * console.log(t.schema(login).safeParse({ user: "ada", password: "" }).success); // false
 * ```
 *
 * @param predicate Gets the parsed data, also if that is `null` or `undefined`.
 * @param message The message of the issue, alone or with a path below the value.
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
