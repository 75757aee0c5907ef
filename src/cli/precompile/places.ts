import { isNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { type Child, KIND_KEY, writtenChildren } from "../../plan/written.ts";
import { PARTS_OF, type Path } from "../../precompiled/source.ts";
import type { Side } from "../../types/infer.ts";

/** Where a node is first met, by the shortest way from the root. */
export interface FirstUse {
  parent: Plan | undefined;
  child: Child | undefined;
  depth: number;
  /** How many places it has in all. */
  uses: number;
  /** The side of the description that its plan was read for. */
  side: Side;
}

export type Places = Map<Plan, FirstUse>;

export function placesOf(root: Plan, side: Side): Places {
  const places: Places = new Map();
  places.set(root, {
    parent: undefined,
    child: undefined,
    depth: 0,
    uses: 1,
    side,
  });
  for (const [parent, { depth }] of places) {
    for (const child of writtenChildren(parent)) {
      const known = places.get(child.plan);
      const first = { parent, child, depth: depth + 1, uses: 1, side };
      if (known) known.uses++;
      else places.set(child.plan, first);
    }
  }
  return places;
}

export function pathTo(plan: Plan, places: Places): Path {
  const reversed: Path = [];
  for (let at = places.get(plan)!; at.parent; at = places.get(at.parent)!) {
    const { key, name } = at.child!;
    if (name !== undefined) reversed.push(name);
    if (isNode(at.parent.description)) {
      reversed.push(key === KIND_KEY ? PARTS_OF[at.side] : key);
    }
  }
  return reversed.reverse();
}

/** The names of the fields on the way from the root to a node. */
export function fieldsTo(plan: Plan, places: Places): string[] {
  const reversed = [];
  for (let at = places.get(plan)!; at.parent; at = places.get(at.parent)!) {
    if (typeof at.child!.name === "string") reversed.push(at.child!.name);
  }
  return reversed.reverse();
}
