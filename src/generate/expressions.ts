import type { LiteralPlan, Plan } from "../plan/plan.ts";
import { looksInside } from "../plan/shapes.ts";
import { writeArray } from "./arrays.ts";
import { writeObject } from "./objects.ts";
import type { Job, Program } from "./program.ts";
import { anyOf, quote } from "./syntax.ts";
import { writeUnion, writeVariant } from "./unions.ts";

/** Among more values than this, generated code looks one up in a set. */
const MAX_COMPARED_VALUES = 16;

/** What is being written: a guard, or the check that also strips. */
export interface Scope {
  program: Program;
  job: Exclude<Job, "convert">;
}

/** Where there is nothing to strip, the guard's own functions serve. */
export function scopeFor(plan: Plan, scope: Scope): Scope {
  return plan.strips ? scope : { ...scope, job: "check" };
}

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

/** One test for each of a node's rules. */
export function writeRules(
  plan: Plan,
  value: string,
  program: Program,
): string[] {
  return plan.rules.map((_, index) =>
    `${program.refer({ kind: "rule", plan, index })}(${value}) === true`
  );
}

function writePrimitive(plan: Plan, value: string, program: Program): string {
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
      return `${value} === null`;
    default:
      return `typeof ${value} === "${plan.type}"`;
  }
}

/**
 * A test of `value` against a node, flags aside. `settled` names a field that has
 * been checked already, in a value that is known to be an object.
 */
export function writeKind(
  { target: plan }: Plan,
  value: string,
  outer: Scope,
  settled?: string,
): string {
  const scope = scopeFor(plan, outer);
  const { program, job } = scope;
  if (!looksInside(plan)) {
    const rules = writeRules(plan, value, program);
    return [writePrimitive(plan, value, program), ...rules].join(" && ");
  }

  if (plan.type === "array") {
    return program.call({ job, plan }, value, () => writeArray(plan, scope));
  }
  if (plan.type === "object" || plan.type === "record") {
    const variety = settled === undefined ? "" : ` after ${settled}`;
    const write = (): string[] => writeObject(plan, scope, settled);
    return program.call({ job, plan, variety }, value, write);
  }
  return plan.type === "variant"
    ? program.call({ job, plan }, value, () => writeVariant(plan, scope))
    : writeUnion(plan, value, scope);
}

/** A test of `value` against a node. Its result is as `Stages.check` says. */
export function writeTest(plan: Plan, value: string, scope: Scope): string {
  return anyOf([
    ...plan.optional ? [`${value} === undefined`] : [],
    ...plan.nullable ? [`${value} === null`] : [],
    ...plan.type === "null" ? [] : [writeKind(plan, value, scope)],
  ]);
}
