import { childrenOf, type Plan } from "./plan.ts";

/** The given nodes, and all that `next` leads to from them. */
export function spread<Node>(
  from: Iterable<Node>,
  next: (node: Node) => Iterable<Node>,
): Set<Node> {
  // The loop also visits what it adds to the set, so it needs no recursion and ends on a cycle.
  const found = new Set(from);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

/** Every node of a plan, the root first. */
export function nodesOf(root: Plan): Plan[] {
  return [...spread([root], childrenOf)];
}

/** Those of a plan's nodes that meet `test`, or that hold one that does at any depth. */
export function leadingTo(
  plans: Plan[],
  test: (plan: Plan) => boolean,
): Set<Plan> {
  const found = plans.filter(test);
  if (!found.length) return new Set();
  const parents = new Map<Plan, Plan[]>(plans.map((plan) => [plan, []]));
  for (const plan of plans) {
    for (const child of childrenOf(plan)) parents.get(child)!.push(plan);
  }
  return spread(found, (plan) => parents.get(plan)!);
}
