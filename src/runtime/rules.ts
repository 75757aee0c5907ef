import type { Rule, RuleContext, RuleFacts, RuleFault } from "../types/rule.ts";
import { isArray, isString } from "../values.ts";
import { addChild, Failure } from "./failure.ts";
import { handled } from "./promises.ts";

/** Reads whatever a rule gave in place of `true` or a message. */
function messageOf(result: unknown): string {
  if ((handled(result) as Promise<unknown> | undefined)?.then) {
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
    failure = addChild(undefined, value, { key: path[i], failure });
  }
  return failure;
}

/** Adds the faults of a rule that has given `outcome` for `value`. */
export function addRule(
  failure: Failure | undefined,
  value: unknown,
  rule: Rule<never>,
  outcome: unknown,
): Failure {
  for (
    const result of isArray(outcome) && outcome.length ? outcome : [outcome]
  ) {
    const own = failureOf(value, result, rule);
    // A failure with a fault of its own has no room for a second one.
    if (failure && !failure.parts) {
      failure = addChild(undefined, value, {
        key: undefined,
        failure,
      });
    }
    failure = failure
      ? addChild(failure, value, { key: undefined, failure: own })
      : own;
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
  let failure = addRule(undefined, value, rules[index], outcome);
  while (++index < rules.length && failure.count < limit) {
    outcome = rules[index].call(context, value);
    if (outcome !== true) {
      failure = addRule(failure, value, rules[index], outcome);
    }
  }
  return failure;
}

/** The failure of a value by one ready-made rule. */
export function failedRule(value: unknown, message: string): Failure {
  return new Failure(value, { code: "failed_rule", message });
}

/** The same for several. Each outcome is `true` or a message, and not all are `true`. */
export function failedTests(
  value: unknown,
  outcomes: (true | string)[],
  limit: number,
): Failure {
  let all: Failure | undefined;
  let last: Failure | undefined;
  for (const outcome of outcomes) {
    if (outcome === true || all && all.count >= limit) continue;
    last = failedRule(value, outcome);
    all = addChild(all, value, { key: undefined, failure: last });
  }
  return all!.count > 1 ? all! : last!;
}
