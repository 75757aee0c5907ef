import { asNode, isNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";

/** The keys that lead from one description to another. `get` calls a lazy node. */
export type Steps = (string | number)[];

/** A node that another holds, and where that one's long form has it. */
export interface Child {
  plan: Plan;
  key: string;
  /** Its place in the list or object under `key`, if there is one. */
  name?: string | number;
}

/** The nodes that a description holds as written: a case has no field for its tag. */
export function writtenChildren(plan: Plan): Child[] {
  const node = asNode(plan.description);
  const listed = (key: string, names?: string[]): Child[] =>
    plan.parts.map((plan, i) => ({ plan, key, name: names?.[i] ?? i }));
  const single = (key: string, plan: Plan | undefined): Child[] =>
    plan ? [{ plan, key }] : [];

  switch (plan.type) {
    case "array":
      return node.type === "array"
        ? single("items", plan.rest)
        : [...listed("items"), ...single("rest", plan.rest)];
    case "object": {
      const fields = listed("fields", plan.names)
        .filter(({ name }) => Object.hasOwn(node.fields as object, name!));
      return [...fields, ...single("rest", plan.rest)];
    }
    case "record":
      return [...single("keys", plan.keys), ...single("values", plan.rest)];
    case "variant":
      return listed("cases", plan.names);
    case "union":
      return node.type === "lazy" ? single("get", plan.parts[0]) : listed("of");
    default:
      return [];
  }
}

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

export function stepsTo(plan: Plan, places: Places): Steps {
  const reversed: Steps = [];
  for (let at = places.get(plan)!; at.parent; at = places.get(at.parent)!) {
    const { key, name } = at.child!;
    if (name !== undefined) reversed.push(name);
    if (isNode(at.parent.description)) reversed.push(key);
  }
  return reversed.reverse();
}
