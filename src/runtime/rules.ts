import type {
  AcrossRule,
  Rule,
  RuleContext,
  RuleFacts,
  RuleFault,
} from "../types/rule.ts";
import { isArray, isString } from "../values.ts";
import { addPart, Failure } from "./failure.ts";

/** Reads whatever a rule gave in place of `true` or a message. */
function messageOf(result: unknown): string {
  if ((result as Promise<unknown> | undefined)?.then) {
    return "a rule gave a promise, but rules are synchronous";
  }
  return (result as RuleFault)?.message ||
    "expected a value that passes its rule";
}

/** One fault of a rule, at the place below `value` that it names. */
function failureOf(
  value: unknown,
  result: unknown,
  rule: Rule<never>,
): Failure {
  const { facts } = rule as { facts?: RuleFacts };
  const message = isString(result) && result || messageOf(result);
  let failure = new Failure(value, { code: "failed_rule", message, facts });
  const path = (result as RuleFault | undefined)?.path ?? [];
  for (let i = path.length - 1; i >= 0; i--) {
    failure = addPart(undefined, value, { key: path[i], failure });
  }
  return failure;
}

/** Adds the faults of a rule that has given `outcome` for `value`. */
function addRule(
  failure: Failure | undefined,
  value: unknown,
  rule: Rule<never>,
  outcome: unknown,
): Failure {
  if (!isArray(outcome) || !outcome.length) {
    return join(failure, failureOf(value, outcome, rule));
  }
  for (const result of outcome) {
    failure = join(failure, failureOf(value, result, rule));
  }
  return failure!;
}

/** Two failures of one value as one. It may be the first, with more parts. */
function join(first: Failure | undefined, second: Failure): Failure {
  if (!first) return second;
  let all = first.parts
    ? first
    : addPart(undefined, first.value, { key: undefined, failure: first });
  for (const part of second.parts ?? [{ key: undefined, failure: second }]) {
    all = addPart(all, first.value, part);
  }
  return all;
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
  let failure = addRule(undefined, value, rules[index], outcome);
  while (++index < rules.length && failure.count < limit) {
    outcome = rules[index].call(context, value);
    if (outcome !== true) {
      failure = addRule(failure, value, rules[index], outcome);
    }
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
