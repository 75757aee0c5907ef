import { asNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { around, type Code, data, list, object } from "../code.ts";
import { type Child, writtenChildren } from "./places.ts";

/** The keys of a node that hold plain data. */
const PLAIN_KEYS = ["type", "key", "required", "exact", "optional", "nullable"];

/** The keys that hold a list or an object of descriptions, by the node's type. */
const LISTS: Record<string, string> = { tuple: "items", union: "of" };
const OBJECTS: Record<string, string> = { object: "fields", variant: "cases" };

/** A node in its long form, as a value or as a type. `more` adds further keys. */
export function writeNode(
  plan: Plan,
  writeChild: (child: Child) => Code,
  more: [key: string, value: Code | undefined][],
): Code {
  const node = asNode(plan.description);
  const type = node.type as string;
  const children = writtenChildren(plan);
  const listed = children.filter(({ name }) => name !== undefined);

  const entries = PLAIN_KEYS.filter((key) => node[key] !== undefined)
    .map((key): [string, Code] => [key, data(node[key])]);
  if (type in LISTS) entries.push([LISTS[type], list(listed.map(writeChild))]);
  if (type in OBJECTS) {
    const parts = object(
      listed.map((child) => [`${child.name}`, writeChild(child)]),
    );
    entries.push([OBJECTS[type], parts]);
  }
  for (const child of children.filter(({ name }) => name === undefined)) {
    const code = writeChild(child);
    entries.push([
      child.key,
      child.key === "get" ? around("() => (", code, ")") : code,
    ]);
  }
  return object([...entries, ...more]);
}
