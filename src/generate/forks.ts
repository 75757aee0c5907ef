import { leadingTo, nodesOf, spread } from "../plan/graph.ts";
import { childrenOf, type Plan } from "../plan/plan.ts";
import { looksInside } from "../plan/shapes.ts";
import { type Candidate, type Routes, routesOf } from "./routes.ts";

/** What has to be known of all unions before any code is written. */
export interface Forks {
  routes: Map<Plan, Routes>;
  /** The unions that may enter a value, and then try another member on it. */
  all: Set<Plan>;
  /** Those between other forks. Unless they keep results, time is exponential. */
  remembering: Set<Plan>;
}

export function isFork(route: Candidate[]): boolean {
  return route.length > 1 && route.some(({ plan }) => looksInside(plan));
}

export function findForks(root: Plan): Forks {
  const routes = new Map<Plan, Routes>();
  const all = new Set<Plan>();
  // Unions that have been merged into others are never run, so they get no routes.
  const running = spread(
    [root.target],
    (plan) =>
      plan.type === "union"
        ? plan.members
        : childrenOf(plan).map((child) => child.target),
  );
  for (const plan of running) {
    if (plan.type !== "union") continue;
    routes.set(plan, routesOf(plan));
    const { primitives, arrays, objects, byTag } = routes.get(plan)!;
    if ([primitives, arrays, objects, ...byTag.values()].some(isFork)) {
      all.add(plan);
    }
  }

  const below = spread([...all].flatMap(childrenOf), childrenOf);
  const above = leadingTo(nodesOf(root), (plan) => all.has(plan));
  const remembering = [...all].filter((plan) =>
    below.has(plan) && plan.parts.some((part) => above.has(part))
  );
  return { routes, all, remembering: new Set(remembering) };
}
