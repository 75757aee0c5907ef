import type { Keyed } from "../values.ts";
import { asNode } from "./long_form.ts";
import type { ObjectPlan, Plan } from "./plan.ts";

/** A node that another holds, and where that one's long form has it. */
export interface Child {
  plan: Plan;
  key: string;
  /** Its place in the list or object under `key`, if there is one. */
  name?: string | number;
}

/** The nodes that a description holds as written: a case has no field for its tag. */
export function writtenChildren(plan: Plan): Child[] {
  const { parts, partsKey, rest, restKey, keys, names } = plan as ObjectPlan;
  const holder = asNode(plan.description)[partsKey] as Keyed;
  const listed = parts.flatMap((part, i): Child | [] => {
    if (typeof holder === "function") return { plan: part, key: partsKey };
    const name = names[i] ?? i;
    return Object.hasOwn(holder, name)
      ? { plan: part, key: partsKey, name }
      : [];
  });
  return [
    ...listed,
    ...keys ? [{ plan: keys, key: "keys" }] : [],
    ...rest ? [{ plan: rest, key: restKey }] : [],
  ];
}
