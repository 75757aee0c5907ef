import { leadingTo, nodesOf, spread } from "../../plan/graph.ts";
import { childrenOf, type Plan } from "../../plan/plan.ts";
import { isContainer, looksInside } from "../../plan/shapes.ts";
import { type Candidate, type Candidates, candidatesOf } from "./routes.ts";

/** What has to be known of all unions before any code is written. */
export interface Forks {
  candidates: Map<Plan, Candidates>;
  /** The unions that may enter a value, and then try another member on it. */
  all: Set<Plan>;
  /**
   * What those may come back to again and again: forks between other forks, and
   * recursive nodes below one. Unless their verdicts are cached, time is not linear.
   */
  cached: Set<Plan>;
}

export function isFork(route: Candidate[]): boolean {
  return route.length > 1 && route.some(({ plan }) => looksInside(plan));
}

export function findForks(root: Plan): Forks {
  const candidates = new Map<Plan, Candidates>();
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
    candidates.set(plan, candidatesOf(plan));
    const { primitives, arrays, objects, byTag } = candidates.get(plan)!;
    if ([primitives, arrays, objects, ...byTag.values()].some(isFork)) {
      all.add(plan);
    }
  }

  const below = spread([...all].flatMap(childrenOf), childrenOf);
  const above = leadingTo(nodesOf(root), (plan) => all.has(plan));
  const cached = [...below].filter((plan) =>
    isContainer(plan) || plan.type === "union" && plan.view
      ? plan.recursive
      : all.has(plan) && plan.parts.some((part) => above.has(part))
  );
  return { candidates, all, cached: new Set(cached) };
}
