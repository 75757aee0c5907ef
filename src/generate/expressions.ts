import { MAX_RECURSIVE_FIELDS } from "../limits.ts";
import type { Plan } from "../plan/plan.ts";
import { candidates, SHAPES } from "../plan/shapes.ts";
import { strip } from "../strip.ts";
import { WALKS } from "../walk/walk.ts";
import type { Program } from "./program.ts";

/** A test that `v` is one of `values`. */
export const writeOneOf = (
  values: unknown[],
  v: string,
  program: Program,
): string =>
  values.map((value) => `${v}===${program.refer(value)}||`).join("") + "false";

/** The rare nodes that generated code hands to the walk, with all below them. */
const needsWalk = (plan: Plan): boolean =>
  plan.type === "object"
    ? plan.own || plan.recursive && plan.items.length > MAX_RECURSIVE_FIELDS
    // Only the walk keeps the verdicts that make a backtracking union linear.
    : plan.type === "union" && plan.recursive &&
      [[], {}].some((value) => candidates(value, plan).length > 1);

const writeKind = (plan: Plan, v: string, program: Program): string => {
  if (plan.type === "string" || plan.type === "boolean") {
    return `typeof ${v}==="${plan.type}"`;
  }
  if (plan.type === "number") return `Number.isFinite(${v})`;
  if (plan.type === "literal" && !(plan.keys as unknown[]).includes(NaN)) {
    return writeOneOf(plan.keys, v, program);
  }
  if (!needsWalk(plan)) {
    if (SHAPES[plan.type]) return program.call(plan, v);
    if (plan.type === "union") {
      return plan.items.map((member) => `${writeTest(member, v, program)}||`)
        .join("") + "false";
    }
  }
  const args = `(${v},${program.refer(plan)},room,run)`;
  return `!!${program.refer(WALKS[plan.type])}${args}${
    program.strips(plan) ? `&&${program.refer(strip)}${args}` : ""
  }`;
};

/**
 * An expression that checks the variable `v`, flags and rules included. Its
 * value is what an `Engine`'s check gives. It may overwrite the variable `t`.
 */
export const writeTest = (plan: Plan, v: string, program: Program): string => {
  const kind = writeKind(plan, v, program);
  const rules = plan.valid.map((rule) =>
    `${program.refer(rule)}(${v})===true&&`
  ).join("");
  return `(${plan.optional ? `${v}===undefined||` : ""}${
    plan.nullable ? `${v}===null||` : ""
  }${rules ? `(t=${kind})&&${rules}t` : kind})`;
};
