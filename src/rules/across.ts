import { addEarlyRules } from "../runtime/early_rules.ts";
import type { AcrossRule, Rule } from "../types/rule.ts";

/**
 * An object's rule that runs as soon as `fields` have passed, whatever the others
 * did. A fault without a path of its own is the object's.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 * import { across } from "@scope/tiny-validator/rules";
 *
 * const text = { type: "string" } as const;
 * const account = schema<{ name: string; password: string; again: string }>({
 *   type: "object",
 *   fields: { name: text, password: text, again: text },
 *   valid: across(["password", "again"], ({ password, again }) =>
 *     password === again || { message: "expected the same", path: ["again"] }),
 * });
 *
 * console.log(account.safeParse({ password: "a", again: "b" })); // two issues
 * ```
 */
export function across<T, Key extends keyof T = keyof T>(
  fields: readonly Key[],
  rule: Rule<Pick<T, Key>>,
): AcrossRule<T> {
  return Object.assign((value: T) => rule(value), {
    needs: fields.map(String),
    "~early": addEarlyRules,
  });
}
