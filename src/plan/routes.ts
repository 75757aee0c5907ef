import type { Keyed } from "../values.ts";
import type { Plan, UnionPlan } from "./plan.ts";
import { isTag } from "./shapes.ts";

/** The members of a union that a value could pass, in description order. */
export interface Routes {
  /** The field that tells the objects apart best. */
  key: string;
  /** By that field's value. It is empty if no member has a tag. */
  byTag: Map<unknown, Plan[]>;
  /** For any other value. */
  others: Plan[];
}

/** The values that a member allows at `key`, if it lists them. */
function tagsAt(member: Plan, key: string): unknown[] | undefined {
  if (member.type === "variant" && member.key === key) return member.names;
  const field = member.type === "object" &&
    member.parts[member.names.indexOf(key)];
  return field && isTag(field) ? field.values : undefined;
}

function routesBy(key: string, members: Plan[]): Routes {
  const byTag = new Map<unknown, Plan[]>();
  const others: Plan[] = [];
  for (const member of members) {
    const tags = tagsAt(member, key);
    for (const tag of new Set(tags ?? byTag.keys())) {
      byTag.set(tag, [...byTag.get(tag) ?? others, member]);
    }
    if (!tags) others.push(member);
  }
  return { key, byTag, others };
}

/** The routes by the field that has the most tags. */
export function routesOf(plan: UnionPlan): Routes {
  return plan.routes ??= [...new Set(plan.members.flatMap(tagKeysOf))]
    .map((key) => routesBy(key, plan.members))
    .reduce(
      (best, routes) => routes.byTag.size > best.byTag.size ? routes : best,
      routesBy("", plan.members),
    );
}

function tagKeysOf(member: Plan): string[] {
  return member.type === "variant"
    ? [member.key]
    : (member as { names: string[] }).names.filter((key) =>
      tagsAt(member, key)
    );
}

/** The members that the value's tag leaves. */
export function routeFor(value: unknown, plan: UnionPlan): Plan[] {
  const { key, byTag, others } = plan.routes ?? routesOf(plan);
  return byTag.size && byTag.get((value as Keyed)?.[key]) || others;
}
