import { isNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { stepsOf } from "../../plan/steps.ts";
import { type Child, writtenChildren } from "../../plan/written.ts";

/** The keys that lead from one description to another. `get` calls a lazy node. */
export type Steps = (string | number)[];

/** Where a node is first met, by the shortest way from the root. */
export interface Place {
  parent: Plan | undefined;
  child: Child | undefined;
  depth: number;
  /** How many places it has in all. */
  uses: number;
}

export type Places = Map<Plan, Place>;

export function placesOf(root: Plan): Places {
  const places: Places = new Map();
  places.set(root, { parent: undefined, child: undefined, depth: 0, uses: 1 });
  for (const [parent, { depth }] of places) {
    for (const child of writtenChildren(parent)) {
      const known = places.get(child.plan);
      if (known) known.uses++;
      else places.set(child.plan, { parent, child, depth: depth + 1, uses: 1 });
    }
  }
  return places;
}

/** A parser's plan has a transform's two sides in other places than its description has. */
function writtenKey(parent: Plan, key: string): string {
  const { "~from": from } = stepsOf(parent);
  if (!from || !Object.hasOwn(parent.description as object, "rest")) return key;
  return key === "get" ? "~from" : "get";
}

export function stepsTo(plan: Plan, places: Places): Steps {
  const reversed: Steps = [];
  for (let at = places.get(plan)!; at.parent; at = places.get(at.parent)!) {
    const { key, name } = at.child!;
    if (name !== undefined) reversed.push(name);
    if (isNode(at.parent.description)) {
      reversed.push(writtenKey(at.parent, key));
    }
  }
  return reversed.reverse();
}
