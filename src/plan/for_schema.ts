// The plan that a schema or an export needs: for one side, and under the option `unknownKeys`.
import { nodesOf } from "./graph.ts";
import type { Purpose } from "./kind.ts";
import { link } from "./link.ts";
import { asNode } from "./long_form.ts";
import { createPlan, type Plan } from "./plan.ts";
import { plans, readPlan } from "./read.ts";

/** A copy of a node, of the same hidden class. It has yet to be linked and prepared. */
export function copyNode(plan: Plan): Plan {
  return Object.assign(createPlan(undefined, ""), plan, {
    routes: undefined,
    parsing: undefined,
  });
}

/** A copy of a plan in which every object refuses unknown keys. */
function exactly(root: Plan): Plan {
  const copies = new Map(nodesOf(root).map((plan) => [plan, copyNode(plan)]));
  for (const copy of copies.values()) {
    if (copy.type === "object") copy.exact = true;
    copy.parts = copy.parts.map((part) => copies.get(part)!);
    copy.rest &&= copies.get(copy.rest);
    copy.keys &&= copies.get(copy.keys);
  }
  link([...copies.values()]);
  return copies.get(root)!;
}

/** Whether a plan has a node of a custom kind, which may take other values than it gives. */
export function hasTwoSides(root: Plan): boolean {
  return nodesOf(root).some((plan) => asNode(plan.description)["~kind"]);
}

/** A description with one side is read only once. Any other is read for each purpose. */
export function planForSchema(description: unknown, purpose: Purpose): Plan {
  let plan = plans.get(description as object);
  if (!plan || hasTwoSides(plan)) {
    plan = readPlan(description, purpose);
    if (!hasTwoSides(plan)) plans.set(description as object, plan);
  }
  return purpose.unknownKeys === "reject" ? exactly(plan) : plan;
}
