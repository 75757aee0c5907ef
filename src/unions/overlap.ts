// What can be told of a union's members before any value is seen. Generated code uses it.
import { isChoice, type Plan } from "../plan/plan.ts";
import { decidersOf, takesUndefined } from "../plan/shapes.ts";
import { hasText } from "../values.ts";

/** How many of its fields a member is asked for before it is tried. */
const MAX_DISTINGUISHING_KEYS = 3;

/** Whether no value is of the kind of two nodes. Where that is hard to tell, it says no. */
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
  return !types.includes("unknown") && !plans.some(decidersOf) &&
    values.every(hasText) && new Set(values).size === values.length &&
    new Set(all).size === all.length;
}

/** Whether a node is a union that may have to try several members on one value. */
export function membersOverlap(plan: Plan): boolean {
  return isChoice(plan) && plan.members.length > 1 &&
    (plan.parsing.innerConverts || !areDisjoint(plan.members));
}

/** For each member, the required fields that the fewest other members require. */
export function distinguishingKeys(members: Plan[]): string[][] {
  const required = members.map(({ type, names, parts }) =>
    type !== "object"
      ? []
      : names.filter((_, i) => !parts[i].optional && !takesUndefined(parts[i]))
  );
  const counts = new Map<string, number>();
  for (const name of required.flat()) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return required.map((names) =>
    names.filter((name) => counts.get(name)! < members.length)
      .sort((a, b) => counts.get(a)! - counts.get(b)!)
      .slice(0, MAX_DISTINGUISHING_KEYS)
  );
}
