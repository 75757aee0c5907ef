// Which members of a union an object's tags leave.
import type { Keyed } from "../values.ts";
import type { LiteralPlan, Plan, UnionPlan } from "./plan.ts";

/** A field whose value has to be one of a list, and so can tell objects apart. */
export interface Tag {
  key: string;
  values: unknown[];
}

/** For each value of a tag, the members that allow it, in description order. */
export type Routes = Map<unknown, Plan[]>;

export function isTag(plan: Plan): plan is LiteralPlan {
  return plan.type === "literal" && !plan.optional && !plan.nullable;
}

export function tagsOf({ names, parts }: Plan): Tag[] {
  return names.flatMap((key, i) =>
    isTag(parts[i]) ? { key, values: parts[i].values } : []
  );
}

/** Whether a tag rules a member out, whatever else the input holds. */
export function contradicts(input: unknown, { tags }: Plan): boolean {
  return tags.some(({ key, values }) =>
    !values.includes((input as Keyed)?.[key])
  );
}

/** A union goes by the first tag that a member has. */
function findRoutes(plan: UnionPlan): Routes {
  const tags = plan.members.flatMap((member) => member.tags);
  plan.key = tags[0]?.key;
  return new Map(
    tags.flatMap((tag) => tag.values).map((value) => [
      value,
      plan.members.filter((member) =>
        !member.tags.some(({ key, values }) =>
          key === plan.key && !values.includes(value)
        )
      ),
    ]),
  );
}

/** The members that the input's tag leaves. */
export function routeFor(input: unknown, plan: UnionPlan): Plan[] {
  plan.routes ??= findRoutes(plan);
  return plan.routes.get((input as Keyed)?.[plan.key]) ?? plan.members;
}
