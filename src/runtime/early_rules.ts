import type { AcrossRule, Rule } from "../types/rule.ts";
import { Failure } from "./failure.ts";
import { addRule } from "./rules.ts";

/**
 * Runs those rules of an object that name their fields, where the object has failed
 * in others only. `value` is what they get.
 */
export function addEarlyRules(
  failure: Failure,
  value: unknown,
  rules: Rule<unknown>[],
  limit: number,
): Failure {
  if (!failure.parts) return failure;
  const faultyKeys = failure.parts.map(({ key }) => key);
  // The object's own failure may be cached, so it stays as it is.
  const all = Object.assign(new Failure(value), failure, {
    parts: [...failure.parts],
  });
  for (const rule of rules as AcrossRule<unknown>[]) {
    const mayRun = rule.needs && all.count < limit &&
      faultyKeys.every((key) =>
        key !== undefined && !rule.needs.includes(`${key}`)
      );
    const outcome = !mayRun || rule(value);
    if (outcome !== true) addRule(all, value, rule, outcome);
  }
  return all;
}
