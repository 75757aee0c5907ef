import { addEarlyRules } from "../runtime/early_rules.ts";
import type { AcrossRule, Rule } from "../types/rule.ts";

/**
 * Makes a rule for an object that runs as soon as the named fields have passed,
 * even if other fields have not. A form can then show all of its faults at once.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const range = t.schema(t.object(
 *   { name: t.string(), from: t.number(), to: t.number() },
 *   t.across(["from", "to"], ({ from, to }) => from < to || "Ends too early"),
 * ));
 *
 * const result = range.safeParse({ from: 5, to: 3 });
 * if (!result.success) console.log(result.issues.length); // => 2
 * ```
 *
 * @param fields The fields that the rule looks at.
 * @param rule Its issue belongs to the object, unless it returns a `path`.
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
