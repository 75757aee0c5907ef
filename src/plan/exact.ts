import type { Plan } from "./plan.ts";

/** A copy of a plan in which every object refuses unknown keys. */
export const exactly = (plan: Plan, copies = new Map<Plan, Plan>()): Plan => {
  let copy = copies.get(plan);
  if (!copy) {
    copies.set(plan, copy = { ...plan, exact: true });
    copy.items = plan.items.map((item) => exactly(item, copies));
  }
  return copy;
};
