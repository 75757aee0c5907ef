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

/** The `key` of the parts that a node's custom kind gives. */
export const KIND_KEY = "~kind";

const PARTS_KEYS: Record<string, string | undefined> = {
  literal: "values",
  instance: "of",
  array: "items",
  tuple: "items",
  object: "fields",
  record: "values",
  variant: "cases",
  union: "of",
  lazy: "get",
};

/** The key of a node's long form that holds what its kind asks for; `""` if it has none. */
export function partsKeyOf({ description }: Plan): string {
  return PARTS_KEYS[asNode(description).type as string] ?? "";
}

/** The nodes that a description holds as written: a case has no field for its tag. */
export function writtenChildren(plan: Plan): Child[] {
  const { parts, rest, keys, names } = plan;
  const partsKey = partsKeyOf(plan);
  const node = asNode(plan.description);
  if (node[KIND_KEY]) {
    return parts.map((part, i) => ({ plan: part, key: KIND_KEY, name: i }));
  }
  const holder = node[partsKey] as Keyed;
  const isSingle = node.type === "array" || node.type === "record";
  const listed = parts.flatMap((part, i): Child | [] => {
    if (plan.type === "lazy") return { plan: part, key: partsKey };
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

/** A node's annotations, which no engine reads. */
export function metaOf({ description }: Plan): Meta | undefined {
  return asNode(description).meta as Meta | undefined;
}
