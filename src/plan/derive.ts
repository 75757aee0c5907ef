import { nodesOf } from "./graph.ts";
import { link } from "./link.ts";
import { createPlan, type Plan } from "./plan.ts";

/** A copy of a node, of the same hidden class. It has yet to be linked and prepared. */
export function copyNode(plan: Plan): Plan {
  return Object.assign(createPlan(undefined, ""), plan, {
    routes: undefined,
    parsing: undefined,
  });
}

/** A copy of a plan in which every object refuses unknown keys. */
export function exactly(root: Plan): Plan {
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
