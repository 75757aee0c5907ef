import { isFunction } from "../values.ts";
import { leadingTo, nodesOf } from "./graph.ts";
import { malformed } from "./long_form.ts";
import type { Plan } from "./plan.ts";

/** Whether the node itself has a default or a converter. */
export function hasConversion(plan: Plan): boolean {
  return plan.converters.length > 0 || plan.default !== undefined;
}

/** Marks the nodes at which parsing has more to do than a guard has. */
export function prepare(root: Plan): Plan {
  const plans = nodesOf(root);
  const stripping = leadingTo(
    plans,
    (plan) => plan.type === "object" && !plan.rest,
  );
  const converting = leadingTo(plans, hasConversion);
  for (const plan of plans) {
    if (!plan.converters.every(isFunction)) malformed("convert", plan.at);
    plan.strips = stripping.has(plan);
    plan.converts = converting.has(plan);
  }
  return root;
}
