import type { Rule } from "../types/rule.ts";
import type { KnownRule } from "./keywords.ts";

/**
 * Gives a rule another message. The fault's place and the rule's JSON Schema
 * keywords stay.
 *
 * @example
 * ```ts
 * import { minLength, withMessage } from "@scope/tiny-validator/rules";
 *
 * const filled = withMessage(minLength(1), "Please fill this in");
 * console.log(filled("")); // Please fill this in
 * ```
 */
export function withMessage<T>(rule: Rule<T>, text: string): KnownRule<T> {
  const renamed: Rule<T> = (value) => {
    const result = rule(value);
    if (result === true) return true;
    if (typeof result !== "object" || result === null) return text;
    // A promise is the rule's own fault, which the new text must not hide.
    return "then" in result ? result : { ...result, message: text };
  };
  return Object.assign(renamed, { keywords: (rule as KnownRule<T>).keywords });
}
