import type { Plan } from "../../plan/plan.ts";
import { readyOf } from "../../runtime/ready.ts";
import { writeRuleCall, writeRuleTests } from "../rule_tests.ts";
import { quote } from "../syntax.ts";
import { writeFlags } from "../value_tests.ts";
import type { Program } from "../program.ts";
import type { ParserScope } from "./parser.ts";

/** The name of the list of a node's rules. */
function writeList(plan: Plan, program: Program): string {
  const rules = plan.rules.map((rule, index) =>
    program.refer("rule", plan, rule, index)
  );
  return program.constant("rules", `[${rules.join(", ")}]`);
}

/** As `writeRules`, for any rules. It needs `outcome`. */
function writeCalls(
  plan: Plan,
  value: string,
  passed: string,
  { program, limit, parameters }: ParserScope,
): string {
  const context = parameters.includes("state") ? ["state"] : [];
  const refusals = plan.rules.map((_, i) => {
    const list = writeList(plan, program);
    return `(outcome = ${writeRuleCall(plan, i, value, program)}) !== true ? ${
      program.use("failedRules", value, list, i, "outcome", limit, ...context)
    } : `;
  });
  return refusals.join("") + passed;
}

/** The failure of a value that has failed one of `tests`, which are those of ready-made rules. */
function writeFailedTests(
  plan: Plan,
  tests: string[],
  value: string,
  { program, limit }: ParserScope,
): string {
  const messages = plan.rules.map((rule) => quote(readyOf(rule)!.message)!);
  if (tests.length === 1) return program.use("failedRule", value, messages[0]);
  const outcomes = tests.map((test, i) => `${test} || ${messages[i]}`);
  return program.use("failedTests", value, `[${outcomes.join(", ")}]`, limit);
}

/** The failure of `value` by a node's rules, or else `passed`. */
export function writeRules(
  plan: Plan,
  value: string,
  passed: string,
  scope: ParserScope,
): string {
  const isInlined = scope.program.host.inlines && plan.rules.length > 0 &&
    plan.rules.every(readyOf);
  if (!isInlined) return writeCalls(plan, value, passed, scope);
  const tests = writeRuleTests(plan, value, scope.program);
  // Only the option `message` needs the facts, which the rules themselves have.
  const failure = scope.options.message
    ? writeCalls(plan, value, passed, scope)
    : writeFailedTests(plan, tests, value, scope);
  return `${tests.join(" && ")} ? ${passed} : ${failure}`;
}

/** Runs the rules of a node with parts on its `result`. */
export function writeOwnRules(plan: Plan, scope: ParserScope): string[] {
  if (!plan.rules.length) return [];
  const { program, limit } = scope;
  const { needsUnknownKeys, earlyRules } = plan.parsing;
  const whole = (data: string): string =>
    needsUnknownKeys ? program.use("withUnknownKeys", "state", data) : data;
  const { givesUndefined: optional, givesNull: nullable } = plan.parsing;
  const isEmpty = writeFlags({ optional, nullable }, "result");
  const isFailure = `result instanceof ${program.host.tool("Failure")}`;
  const early = (): string => {
    const rules = writeList(plan, program);
    const across = plan.rules.findIndex((rule) => "~early" in rule);
    return `${rules}[${across}]["~early"](result, ${
      whole("result.value")
    }, ${rules}, ${limit})`;
  };
  return [
    ...earlyRules ? [`if (${isFailure}) result = ${early()};`] : [],
    `if (!(${[isFailure, ...isEmpty].join(" || ")})) {`,
    ...needsUnknownKeys ? [`value = ${whole("result")};`] : [],
    `result = ${writeRules(plan, "value", "result", scope)};`,
    "}",
  ];
}
