import { readyOf } from "../runtime/ready.ts";
import type { Rule, RuleFault } from "../types/rule.ts";
import type { KnownRule } from "./keywords.ts";

/**
 * Replaces the message of a rule. The path of its issue and its JSON Schema
 * keywords stay.
 *
 * @example
 * ```ts
 * import { minLength, withMessage } from "@scope/tiny-validator/rules";
 *
 * const filled = withMessage(minLength(1), "Please fill this in");
 * console.log(filled("")); // => Please fill this in
 * ```
 */
export function withMessage<T>(rule: Rule<T>, text: string): KnownRule<T> {
  const rename = (fault: unknown): string | RuleFault =>
    typeof fault === "object" && fault !== null
      ? { ...fault, message: text }
      : text;
  const renamed: Rule<T> = function (this: unknown, value) {
    const result = rule.call(this, value);
    // A promise is the rule's own fault, which the new text must not hide.
    if (result === true || "then" in Object(result)) return result;
    if (!Array.isArray(result)) return rename(result);
    return result.length ? result.map(rename) : text;
  };
  const ready = readyOf(rule);
  const mark = ready && text && typeof text === "string" &&
    { "~ready": { ...ready, rule: renamed, message: text } };
  return Object.assign(renamed, rule, mark);
}
