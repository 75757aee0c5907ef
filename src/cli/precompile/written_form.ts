import { isArray, isPlain, type Keyed } from "../../values.ts";
import { asNode } from "../../plan/long_form.ts";
import type { Plan } from "../../plan/plan.ts";
import { type Child, partsKeyOf, writtenChildren } from "../../plan/written.ts";
import { around, type Code, data, list, object } from "../code.ts";

/** The keys of a node that hold plain data. */
const PLAIN_KEYS = [
  "type",
  "key",
  "required",
  "exact",
  "optional",
  "nullable",
  "message",
  "tagMessage",
];

/** A node in its long form, as a value or as a type. `more` adds further keys. */
export function writeNode(
  plan: Plan,
  writeChild: (child: Child) => Code,
  more: (string | [key: string, value: Code | undefined])[],
): Code {
  // To a guard, a transform or a fallback is a lazy node.
  const isLazy = plan.type === "lazy";
  const node: Keyed = {
    ...asNode(plan.description),
    ...isLazy && { type: "lazy" },
  };
  const children = writtenChildren(plan);
  const listed = children.filter(({ name }) => name !== undefined);

  const entries = PLAIN_KEYS.filter((key) => node[key] !== undefined)
    .map((key): [string, Code] => [key, data(node[key])]);
  const partsKey = partsKeyOf(plan);
  const single = children.filter(({ name }) => isLazy || name === undefined);
  const holdsParts = plan.type !== "literal" &&
    !single.some(({ key }) => key === partsKey);
  if (holdsParts && isArray(node[partsKey])) {
    entries.push([partsKey, list(listed.map(writeChild))]);
  } else if (holdsParts && isPlain(node[partsKey])) {
    const parts = listed.map((
      child,
    ): [string, Code] => [`${child.name}`, writeChild(child)]);
    entries.push([partsKey, object(parts)]);
  }
  for (const child of single) {
    const code = writeChild(child);
    entries.push(
      isLazy ? ["get", around("() => (", code, ")")] : [child.key, code],
    );
  }
  return object([...entries, ...more]);
}
