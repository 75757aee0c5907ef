import type { Meta } from "../types/annotations.ts";
import type { Keyed } from "../values.ts";
import { asNode } from "./long_form.ts";
import type { Plan } from "./plan.ts";

/** A node that another holds, and where that one's long form has it. */
export interface Child {
  plan: Plan;
  key: string;
  /** Its place in the list or object under `key`, if there is one. */
  name?: string | number;
}

/** The nodes that a description holds as written: a case has no field for its tag. */
export function writtenChildren(plan: Plan): Child[] {
  const { parts, partsKey, rest, keys, names } = plan;
  const node = asNode(plan.description);
  const holder = node[partsKey] as Keyed;
  const isSingle = node.type === "array" || node.type === "record";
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
    ...rest ? [{ plan: rest, key: isSingle ? partsKey : "rest" }] : [],
  ];
}

/** A node's words, which no engine reads. */
export function metaOf({ description }: Plan): Meta | undefined {
  return asNode(description).meta as Meta | undefined;
}
