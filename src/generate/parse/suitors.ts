// Which members of a union suit a value on the outside. If just one does, it parses
// the value as if it stood alone.
import type { Plan } from "../../plan/plan.ts";
import { leavesOf } from "../../plan/shapes.ts";
import { writeIsPlain } from "../idioms.ts";
import { writeFitsLeaf } from "../leaves.ts";
import type { Program } from "../program.ts";
import { anyOf, IS_OBJECT, quote } from "../syntax.ts";

/** `fits`, as a test of `value`. */
export function writeFits(plan: Plan, program: Program): string {
  switch (plan.type) {
    case "array":
      return "Array.isArray(value)";
    case "object":
    case "variant":
      return `(${IS_OBJECT})`;
    case "record":
      return `(${writeIsPlain(program)})`;
    case "union":
      return anyOf([
        ...new Set(leavesOf(plan).map((leaf) => writeFits(leaf, program))),
      ]);
    default:
      return writeFitsLeaf(plan, "value", program);
  }
}

/** Whether no value could suit two of the nodes. Where that is hard to tell, it says no. */
function areDisjoint(plans: Plan[]): boolean {
  const values = plans.flatMap((plan) =>
    plan.type === "literal" ? [...new Set(plan.values)] : []
  );
  const types = plans.flatMap(({ type }): string[] => {
    if (type === "literal" || type === "null") return [];
    if (type === "instance") return ["object", "array"];
    return type === "record" || type === "variant" ? ["object"] : [type];
  });
  const all = [...types, ...new Set(values.map((value) => typeof value))];
  return !types.includes("unknown") && !types.includes("union") &&
    values.every(quote) && new Set(values).size === values.length &&
    new Set(all).size === all.length;
}

/** Whether a node is a union that may have to try its members to choose one. */
export function isContest(plan: Plan): boolean {
  return plan.type === "union" && plan.members.length > 1 &&
    !plan.parsing.step &&
    (plan.parsing.membersConvert || !areDisjoint(plan.members));
}
