// The plan that a schema or an export needs: for one side, and under the option `unknownKeys`.
import { CHEAP_NODES } from "../limits.ts";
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

function isTwoSided(plan: Plan): boolean {
  return !!asNode(plan.description)["~kind"];
}

/** Whether a plan has a node of a custom kind, which may take other values than it gives. */
export function hasTwoSides(root: Plan): boolean {
  return nodesOf(root).some(isTwoSided);
}

/**
 * A plan with two sides serves one purpose only. A small one costs the garbage collector more
 * in the cache than reading it again would, unless that calls a lazy node's function.
 */
function isWorthCaching(root: Plan): boolean {
  const nodes = nodesOf(root);
  const isCostly = nodes.length > CHEAP_NODES ||
    nodes.some(({ type }) => type === "lazy");
  return isCostly && !nodes.some(isTwoSided);
}

/** Reads a description for a purpose, unless a plan that serves all purposes is cached. */
export function planForSchema(description: unknown, purpose: Purpose): Plan {
  let plan = plans.get(description as object);
  if (!plan || hasTwoSides(plan)) {
    plan = readPlan(description, purpose);
    if (isWorthCaching(plan)) plans.set(description as object, plan);
  }
  return purpose.unknownKeys === "reject" ? exactly(plan) : plan;
}
