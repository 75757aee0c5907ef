import { isNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { type Child, KIND_KEY, writtenChildren } from "../../plan/written.ts";
import { PARTS_OF, type Path } from "../../precompiled/source.ts";
import type { Side } from "../../types/infer.ts";
import { isString } from "../../values.ts";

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

/** The first use of each node on the way from the root to `plan`. The root is left out. */
function wayTo(plan: Plan, places: Places): FirstUse[] {
  const reversed: FirstUse[] = [];
  for (let at = places.get(plan)!; at.parent; at = places.get(at.parent)!) {
    reversed.push(at);
  }
  return reversed.reverse();
}

export function pathTo(plan: Plan, places: Places): Path {
  const path: Path = [];
  for (const { parent, child, side } of wayTo(plan, places)) {
    const { key, name } = child!;
    if (isNode(parent!.description)) {
      path.push(key === KIND_KEY ? PARTS_OF[side] : key);
    }
    if (name !== undefined) path.push(name);
  }
  return path;
}

/** The names of the fields on the way from the root to a node. */
export function fieldsTo(plan: Plan, places: Places): string[] {
  return wayTo(plan, places).map(({ child }) => child!.name).filter(isString);
}
