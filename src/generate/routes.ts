// Sorts the members of a union by the values that they could pass, so that
// generated code goes straight to those few.
import type { Plan, UnionPlan } from "../plan/plan.ts";
import { isTag, looksInside } from "../plan/shapes.ts";
import { quote } from "./syntax.ts";

/** A node to try on a value. */
export interface Candidate {
  plan: Plan;
  /** It is the case of a variant, which the tag has selected. */
  isCase?: boolean;
  /** The tag's field, if that needs no second look. */
  settled?: string | undefined;
}

/** What to try, in description order, for each sort of value. */
export interface Routes {
  primitives: Candidate[];
  arrays: Candidate[];
  /** The field that tells the objects apart best, if any does. */
  key?: string;
  /** By that field's value. */
  byTag: Map<unknown, Candidate[]>;
  /** For an object with any other value there. */
  objects: Candidate[];
}

function mayTake(member: Plan, sort: "array" | "object"): boolean {
  if (member.type === "literal") return !member.values.every(quote);
  if (member.type === "array") return sort === "array";
  if (["unknown", "instance", "union"].includes(member.type)) return true;
  return sort === "object" && looksInside(member);
}

/** The values that a member allows at `key`, if they are a few that can be written. */
function tagsAt(member: Plan, key: string): unknown[] | undefined {
  if (member.type === "variant" && member.key === key) return member.names;
  if (member.type !== "object") return undefined;
  const field = member.parts[member.names.indexOf(key)];
  return field && isTag(field) && field.values.every(quote)
    ? field.values
    : undefined;
}

/** What is left to try of a member, or a case, once the value has `tag` at `key`. */
export function candidateFor(plan: Plan, key: string, tag: unknown): Candidate {
  if (plan.type !== "object" || plan.own) return { plan };
  const field = plan.parts[plan.names.indexOf(key)];
  const isSettled = field && !field.rules.length &&
    (field.type === "string" || isTag(field) && field.values.includes(tag));
  return { plan, settled: isSettled ? key : undefined };
}

function splitBy(
  key: string,
  members: Plan[],
): Pick<Routes, "byTag" | "objects"> {
  const byTag = new Map<unknown, Candidate[]>();
  const objects: Candidate[] = [];
  for (const plan of members) {
    const tags = tagsAt(plan, key);
    if (!tags) {
      for (const route of [objects, ...byTag.values()]) route.push({ plan });
    }
    for (const tag of new Set(tags)) {
      const selected = plan.type === "variant" && !plan.rules.length &&
        plan.parts[plan.names.indexOf(tag as string)].target;
      if (!byTag.has(tag)) byTag.set(tag, [...objects]);
      byTag.get(tag)!.push({
        ...candidateFor(selected || plan, key, tag),
        isCase: !!selected,
      });
    }
  }
  return { byTag, objects };
}

/** How many candidates an object meets, on average over the routes. */
function breadthOf({ byTag, objects }: Routes): number {
  const routes = [...byTag.values(), objects].filter(({ length }) => length);
  return routes.flat().length / routes.length;
}

export function routesOf({ members }: UnionPlan): Routes {
  const those = (test: (member: Plan) => boolean): Candidate[] =>
    members.filter(test).map((plan) => ({ plan }));
  let best: Routes = {
    primitives: those((member) =>
      member.type === "union" || !looksInside(member)
    ),
    arrays: those((member) => mayTake(member, "array")),
    byTag: new Map(),
    objects: those((member) => mayTake(member, "object")),
  };
  const objects = best.objects.map(({ plan }) => plan);
  const keys = objects.flatMap((plan) => {
    if (plan.type === "variant") return plan.key;
    if (plan.type !== "object") return [];
    return plan.names.filter((_, i) => isTag(plan.parts[i]));
  });
  for (const key of new Set(keys)) {
    const routes = { ...best, key, ...splitBy(key, objects) };
    if (breadthOf(routes) < breadthOf(best)) best = routes;
  }
  return best;
}
