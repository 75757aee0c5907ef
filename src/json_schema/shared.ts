import { nodesOf } from "../plan/graph.ts";
import { heightsOf } from "../plan/heights.ts";
import { childrenOf, type Plan } from "../plan/plan.ts";
import { metaOf } from "../plan/written.ts";

/** Written out in each place, a description may grow exponentially. Not past this. */
const MAX_INLINED_NODES = 100_000;

/** A reference is no shorter than such a node. */
function isTiny(plan: Plan): boolean {
  if (metaOf(plan) || childrenOf(plan).length) return false;
  return plan.type !== "literal" || plan.values.length < 2;
}

/** How many nodes are written if only those in `shared` are referred to. */
function inlinedSize(plans: Plan[], shared: Set<Plan>): number {
  const inlined = (plan: Plan): Plan[] =>
    childrenOf(plan).filter((child) => !shared.has(child));
  const sizes = new Map<Plan, number>();
  for (const plan of heightsOf(plans, inlined).keys()) {
    sizes.set(
      plan,
      inlined(plan).reduce((sum, one) => sum + sizes.get(one)!, 1),
    );
  }
  return [plans[0], ...shared].reduce((sum, one) => sum + sizes.get(one)!, 0);
}

/** The nodes that are written once, and referred to: `named` ones, and one of every cycle. */
export function findShared(
  root: Plan,
  reused: "inline" | "ref",
  named: Plan[] = [],
): Set<Plan> {
  const plans = nodesOf(root);
  const seen = new Set([root]);
  const twice = new Set<Plan>();
  for (const child of plans.flatMap(childrenOf)) {
    (seen.has(child) ? twice : seen).add(child);
  }
  const needed = new Set([
    ...named,
    ...[...twice].filter((plan) => plan.recursive),
  ]);
  const mayInline = reused === "inline" &&
    inlinedSize(plans, needed) <= MAX_INLINED_NODES;
  return mayInline
    ? needed
    : new Set([...named, ...[...twice].filter((plan) => !isTiny(plan))]);
}
