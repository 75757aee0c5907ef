import type { Plan } from "../../plan/plan.ts";
import { writeFlags, writeRuleCalls } from "../value_tests.ts";
import type { Program } from "../program.ts";
import type { ParserScope } from "./parser.ts";

/** The name of the list of a node's rules. */
function writeList(plan: Plan, program: Program): string {
  const rules = plan.rules.map((rule, index) =>
    program.refer("rule", plan, rule, index)
  );
  return program.constant("rules", `[${rules.join(", ")}]`);
}

/** The failure of `value` by a node's rules, or else `passed`. It needs `outcome`. */
export function writeRules(
  plan: Plan,
  value: string,
  passed: string,
  { program, limit, parameters }: ParserScope,
): string {
  const refusals = writeRuleCalls(plan, value, program).map((call, i) => {
    const list = writeList(plan, program);
    const context = parameters.includes("state") ? ["state"] : [];
    return `(outcome = ${call}) !== true ? ${
      program.use("failedRules", value, list, i, "outcome", limit, ...context)
    } : `;
  });
  return refusals.join("") + passed;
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
