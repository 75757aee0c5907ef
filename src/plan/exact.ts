import type { Plan } from "./plan.ts";

/** A copy of a plan in which every object refuses unknown keys. */
export const exactly = (plan: Plan, copies = new Map<Plan, Plan>()): Plan => {
  if (copies.has(plan)) return copies.get(plan)!;
  const copy: Plan = { ...plan, exact: true };
  copies.set(plan, copy);
  copy.items = plan.items.map((item) => exactly(item, copies));
  return copy;
};
