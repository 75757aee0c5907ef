import { walk } from "../guard/walk.ts";
import { readPlan } from "../plan/read.ts";
import type { ObjectForm, RecordForm } from "./nodes.ts";

/** A record as an object without fields. */
export function asObject(node: ObjectForm | RecordForm): ObjectForm {
  if (node.type === "object") return node;
  const { values, ...others } = node;
  return { ...others, type: "object", fields: {}, rest: values };
}

/** Whether an object describes a key: as a field, or as one of its other keys. */
export function describes(
  { fields, rest, keys }: ObjectForm,
  name: string,
): boolean {
  return Object.hasOwn(fields, name) ||
    !!rest && (!keys || walk(name, readPlan(keys, { side: "output" })));
}
