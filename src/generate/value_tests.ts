// The tests of a value by itself, which the generated guard and parser both make.
import type { ByTypeof } from "../guard/primitive_checks.ts";
import {
  isCustom,
  type LiteralPlan,
  type NodeFlags,
  type Plan,
} from "../plan/plan.ts";
import { alternativesOf } from "../plan/shapes.ts";
import { writeIsPlain } from "./idioms.ts";
import type { Program } from "./program.ts";
import { anyOf, IS_OBJECT, quote } from "./syntax.ts";

/** Among more values than this, generated code looks one up in a set. */
const MAX_COMPARED_VALUES = 16;

/** A test that `value` is one of a literal's values. */
function writeOneOf(
  plan: LiteralPlan,
  value: string,
  program: Program,
): string {
  const values = plan.values.map((item, index) =>
    quote(item) ?? program.refer("literal", plan, item, index)
  );
  if (values.length <= MAX_COMPARED_VALUES && !plan.values.includes(NaN)) {
    return anyOf(values.map((item) => `${value} === ${item}`));
  }
  return `${program.lookup("values", "Set", values)}.has(${value})`;
}

/**
 * What `fits` says, as source text. For a node with parts, the variable has to be named
 * `value`.
 */
export function writeFits(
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
      return `${value} instanceof ${program.refer("class", plan, plan.of)}`;
    case "unknown":
      return "true";
    case "null":
      return "false";
    case "array":
      return "Array.isArray(value)";
    case "object":
    case "variant":
      return `(${IS_OBJECT})`;
    case "record":
      return `(${writeIsPlain(program)})`;
    case "union":
    case "lazy":
      return anyOf([
        ...new Set(
          alternativesOf(plan).map((one) => writeFits(one, value, program)),
        ),
      ]);
    default:
      return isCustom(plan)
        ? writeFits(plan.parts[0], value, program)
        : `typeof ${value} === "${plan.type satisfies Exclude<
          ByTypeof,
          "null"
        >}"`;
  }
}

/** One test for each flag of a node, which lets `value` pass. */
export function writeFlags(flags: NodeFlags, value: string): string[] {
  return [
    ...flags.optional ? [`${value} === undefined`] : [],
    ...flags.nullable ? [`${value} === null`] : [],
  ];
}

/** Whether a node lets every value pass as it is, so that none has to be loaded. */
export function isAnything({ target }: Plan): boolean {
  return target.type === "unknown" && !target.rules.length;
}
