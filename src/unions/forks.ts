// A fork is a list of candidates of which one may enter a value and fail, so that the next
// enters it again. A generated guard needs a memo only below those.
import { leadingTo, nodesOf, spread } from "../plan/graph.ts";
import { childrenOf, isChoice, type Plan } from "../plan/plan.ts";
import { isContainer, isLeaf } from "../plan/shapes.ts";
import {
  type Candidate,
  type Candidates,
  candidatesOf,
} from "./guard_routes.ts";

/** What has to be known of all unions before any code is written. */
export interface Forks {
  candidates: Map<Plan, Candidates>;
  /** The unions that have a fork. */
  all: Set<Plan>;
  /**
   * The nodes whose results have to be remembered for time to stay linear: forks between
   * other forks, and recursive nodes below a fork.
   */
  memoized: Set<Plan>;
}

export function isFork(route: Candidate[]): boolean {
  return route.length > 1 && route.some(({ plan }) => !isLeaf(plan));
}

export function findForks(root: Plan): Forks {
  const candidates = new Map<Plan, Candidates>();
  const all = new Set<Plan>();
  // Unions that have been merged into others are never run, so they get no routes.
  const running = spread(
    [root.target],
    (plan) =>
      isChoice(plan)
        ? plan.members
        : childrenOf(plan).map((child) => child.target),
  );
  for (const plan of running) {
    if (!isChoice(plan)) continue;
    candidates.set(plan, candidatesOf(plan));
    const { primitives, arrays, objects, byTag } = candidates.get(plan)!;
    if ([primitives, arrays, objects, ...byTag.values()].some(isFork)) {
      all.add(plan);
    }
  }

  const below = spread([...all].flatMap(childrenOf), childrenOf);
  const above = leadingTo(nodesOf(root), (plan) => all.has(plan));
  const memoized = [...below].filter((plan) =>
    isContainer(plan) || plan.kind
      ? plan.recursive
      : all.has(plan) && plan.parts.some((part) => above.has(part))
  );
  return { candidates, all, memoized: new Set(memoized) };
}
