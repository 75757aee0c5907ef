import type {
  AcrossRule,
  Rule,
  RuleContext,
  RuleFacts,
  RuleFault,
} from "../types/rule.ts";
import { isArray, isString } from "../values.ts";
import { addPart, Failure } from "./failure.ts";

/** Reads whatever a rule gave in place of `true`. */
function messageOf(result: unknown): string {
  if ((result as Promise<unknown> | undefined)?.then) {
    return "a rule gave a promise, but rules are synchronous";
  }
  return (isString(result) ? result : (result as RuleFault)?.message) ||
    "expected a value that passes its rule";
}

/** Adds the faults of a rule that has given `outcome` for `value`. */
function addRule(
  failure: Failure | undefined,
  value: unknown,
  rule: Rule<never>,
  outcome: unknown,
): Failure {
  const { facts } = rule as { facts?: RuleFacts };
  const results = isArray(outcome) && outcome.length ? outcome : [outcome];
  for (const result of results) {
    const message = messageOf(result);
    failure = addPart(failure, value, {
      path: [...(result as RuleFault | undefined)?.path ?? []],
      failure: new Failure(value, { code: "failed_rule", message, facts }),
    });
  }
  return failure!;
}

/** The failure of a value for which the rule at `index` has given `outcome`. It runs the rest. */
export function failedRules(
  value: unknown,
  rules: Rule<unknown>[],
  index: number,
  outcome: unknown,
  limit: number,
  context?: RuleContext,
): Failure {
  const failure = addRule(undefined, value, rules[index], outcome);
  while (++index < rules.length && failure.count < limit) {
    outcome = rules[index].call(context, value);
    if (outcome !== true) addRule(failure, value, rules[index], outcome);
  }
  return failure;
}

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
  const faultyKeys = failure.parts.map(({ path }) => path[0]);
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
