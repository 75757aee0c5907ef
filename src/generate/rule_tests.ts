// How generated code runs a node's rules. The simplest ready-made ones are written out, which
// spares a call, and spares a precompiled module the code that makes them.
import type { Plan } from "../plan/plan.ts";
import { readyOf } from "../runtime/ready.ts";
import type { RuleFacts } from "../types/rule.ts";
import type { Program } from "./program.ts";
import { quote } from "./syntax.ts";

const COMPARISONS: Record<string, string | undefined> = {
  min: ">=",
  max: "<=",
  greaterThan: ">",
  lessThan: "<",
};

/** Whether a node's rules or kind get the state, to cache what they learn of a tree. */
export function needsState(plan: Plan): boolean {
  return plan.recursive && (!plan.rules.every(readyOf) || !!plan.kind);
}

/** A call of the rule at `index`. */
export function writeRuleCall(
  plan: Plan,
  index: number,
  value: string,
  program: Program,
): string {
  const call = needsState(plan) ? `.call(state, ${value})` : `(${value})`;
  return program.refer("rule", plan, plan.rules[index], index) + call;
}

function writeCodePoints(value: string, program: Program): string {
  const count = program.constant(
    "codePoints",
    `(text${program.host.typed}) => {\nlet count = 0;\nfor (const _ of text) count++;\nreturn count;\n}`,
  );
  return `${count}(${value})`;
}

/** A code point is one unit or two, so most lengths need no counting. */
function writeLength(
  { rule, limit }: { rule: string; limit: number },
  isText: boolean,
  value: string,
  program: Program,
): string {
  const sign = rule === "minLength" ? ">=" : "<=";
  if (!isText || limit < (sign === ">=" ? 2 : 1)) {
    return `${value}.length ${sign} ${limit}`;
  }
  const sure = sign === ">=" ? 2 * limit - 1 : limit;
  const counted = `${writeCodePoints(value, program)} ${sign} ${limit}`;
  return `(${value}.length ${sign} ${sure} || ${counted})`;
}

function writeOut(
  { rule, limit }: RuleFacts,
  { type }: Plan,
  value: string,
  program: Program,
): string | undefined {
  switch (rule) {
    case "integer":
      return `Number.isInteger(${value})`;
    case "safeInteger":
      return `Number.isSafeInteger(${value})`;
    case "validDate":
      return `!Number.isNaN(${value}.getTime())`;
    case "minLength":
    case "maxLength": {
      if (type !== "string" && type !== "array") return undefined;
      const facts = { rule, limit: limit as number };
      return writeLength(facts, type === "string", value, program);
    }
    default: {
      const isBound = COMPARISONS[rule] && limit !== undefined && quote(limit);
      return isBound
        ? `${value} ${COMPARISONS[rule]} ${quote(limit)}`
        : undefined;
    }
  }
}

/** For each of a node's rules, a test that `value` passes it. */
export function writeRuleTests(
  plan: Plan,
  value: string,
  program: Program,
): string[] {
  return plan.rules.map((rule, index) => {
    const facts = program.host.inlines && readyOf(rule)?.facts;
    return facts && writeOut(facts, plan, value, program) ||
      `${writeRuleCall(plan, index, value, program)} === true`;
  });
}
