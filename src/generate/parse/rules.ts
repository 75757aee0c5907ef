import type { Plan } from "../../plan/plan.ts";
import { writeFlags, writeRuleCalls } from "../leaves.ts";
import type { Program } from "../program.ts";
import type { Scope } from "./parser.ts";

/** The name of the list of a node's rules. */
function writeList(plan: Plan, program: Program): string {
  const rules = plan.rules.map((_, index) =>
    program.refer({ kind: "rule", plan, index })
  );
  return program.constant("rules", `[${rules.join(", ")}]`);
}

/** The failure of `value` by a node's rules, or else `passed`. It needs `outcome`. */
export function writeRules(
  plan: Plan,
  value: string,
  passed: string,
  { program, limit, state }: Scope,
): string {
  const refusals = writeRuleCalls(plan, value, program).map((call, i) => {
    const list = writeList(plan, program);
    const context = state.includes("run") ? ["run"] : [];
    return `(outcome = ${call}) !== true ? ${
      program.use("failedRules", value, list, i, "outcome", limit, ...context)
    } : `;
  });
  return refusals.join("") + passed;
}

/** Runs the rules of a node with parts on its `result`. */
export function writeOwnRules(plan: Plan, flags: Plan, scope: Scope): string[] {
  if (!plan.rules.length) return [];
  const { program, limit } = scope;
  const { converts, restores, hasEarlyRules } = plan.parsing;
  const whole = (data: string): string =>
    restores ? program.use("restored", "run", data) : data;
  const isEmpty = plan.type === "union" ? writeFlags(flags, "result") : [];
  const isFailure = `result instanceof ${program.tool("Failure")}`;
  const early = (): string =>
    program.use(
      "addEarlyRules",
      "result",
      whole("result.value"),
      writeList(plan, program),
      limit,
    );
  return [
    ...hasEarlyRules ? [`if (${isFailure}) result = ${early()};`] : [],
    `if (!(${[isFailure, ...isEmpty].join(" || ")})) {`,
    ...converts ? [`value = ${whole("result")};`] : [],
    `result = ${writeRules(plan, "value", "result", scope)};`,
    "}",
  ];
}
