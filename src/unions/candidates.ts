// Which members of a union the walking engines try on a value: those that its tags allow.
import type { ChoicePlan, Plan, Routes } from "../plan/plan.ts";
import type { Keyed } from "../values.ts";

/** Whether one of a member's tags rules it out, whatever else the input holds. */
export function contradicts(input: unknown, { tags }: Plan): boolean {
  return tags.some(({ key, values }) =>
    !values.includes((input as Keyed)?.[key])
  );
}

/** A union goes by the first tag that a member has. */
function findRoutes(plan: ChoicePlan): Routes {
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

/** The members that the input's first tag allows. Its other tags may rule more out. */
export function candidatesFor(input: unknown, plan: ChoicePlan): Plan[] {
  plan.routes ??= findRoutes(plan);
  return plan.routes.get((input as Keyed)?.[plan.key]) ?? plan.members;
}
