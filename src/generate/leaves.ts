// The tests of a value by itself, which the generated guard and parser both make.
import type { LiteralPlan, Plan } from "../plan/plan.ts";
import type { Program } from "./program.ts";
import { anyOf, quote } from "./syntax.ts";

/** Among more values than this, generated code looks one up in a set. */
const MAX_COMPARED_VALUES = 16;

/** A test that `value` is one of a literal's values. */
export function writeOneOf(
  plan: LiteralPlan,
  value: string,
  program: Program,
): string {
  const values = plan.values.map((item, index) =>
    quote(item) ?? program.refer({ kind: "literal", plan, index })
  );
  if (values.length <= MAX_COMPARED_VALUES && !plan.values.includes(NaN)) {
    return anyOf(values.map((item) => `${value} === ${item}`));
  }
  return `${program.lookup("values", "Set", values)}.has(${value})`;
}

/** `passesPrimitive`, as a test of `value`. */
export function writeFitsLeaf(
  plan: Plan,
  value: string,
  program: Program,
): string {
  switch (plan.type) {
    case "number":
      return `Number.isFinite(${value})`;
    case "literal":
      return writeOneOf(plan, value, program);
    case "instance":
      return `${value} instanceof ${program.refer({ kind: "class", plan })}`;
    case "unknown":
      return "true";
    case "null":
      return "false";
    default:
      return `typeof ${value} === "${plan.type}"`;
  }
}

/** One test for each flag of a node, which lets `value` pass. */
export function writeFlags(plan: Plan, value: string): string[] {
  return [
    ...plan.optional ? [`${value} === undefined`] : [],
    ...plan.nullable ? [`${value} === null`] : [],
  ];
}

/** Whether a node's rules get the run as `this`, to cache what they learn of a tree. */
export function rulesNeedRun(plan: Plan): boolean {
  return plan.recursive && plan.rules.length > 0;
}

/** One call for each of a node's rules. */
export function writeRuleCalls(
  plan: Plan,
  value: string,
  program: Program,
): string[] {
  const call = rulesNeedRun(plan) ? `.call(run, ${value})` : `(${value})`;
  return plan.rules.map((_, index) =>
    program.refer({ kind: "rule", plan, index }) + call
  );
}

/** Whether a node lets every value pass as it is, so that none has to be loaded. */
export function isAnything({ target }: Plan): boolean {
  return target.type === "unknown" && !target.rules.length;
}
