import { nodeOf } from "../kinds/nodes.ts";
import type { KnownRule } from "../rules/keywords.ts";
import { withMessage as ruleWithMessage } from "../rules/with_message.ts";
import type { Rule } from "../types/rule.ts";
import type { Part, Same } from "./built.ts";

/**
 * Replaces the message of a rule. The path of its issue and its JSON Schema
 * keywords stay.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const name = t.schema(t.string(t.withMessage(t.minLength(1), "Fill this in")));
 *
 * const result = name.safeParse("");
 * if (!result.success) console.log(result.issues[0].message); // => Fill this in
 * ```
 */
export function withMessage<T>(rule: Rule<T>, text: string): KnownRule<T>;
/**
 * Sets the message for a value that is missing or has the wrong type.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const result = t.schema(t.withMessage(t.number(), "Enter a number")).safeParse("x");
 * if (!result.success) console.log(result.issues[0].message); // => Enter a number
 * ```
 */
export function withMessage<const D extends Part, _A>(
  description: D,
  text: string,
): Same<D>;
export function withMessage(subject: object, text: string): object {
  return typeof subject === "function"
    ? ruleWithMessage(subject as Rule<unknown>, text)
    : { ...nodeOf(subject), message: text };
}
