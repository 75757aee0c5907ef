// How the builders for an object's description reach each object of a union.
import type { AcrossRule } from "../types/rule.ts";
import type { Keyed } from "../values.ts";
import { build, nodeOf } from "./built.ts";
import { membersOf, variantOf } from "./tags.ts";

/** What a builder makes of one object. */
export interface Made {
  fields: object;
  /** The names of the fields that are no longer as they were. */
  changed: string[];
  dropsRest?: boolean;
}

export type Reshape = (fields: Record<string, object>) => Made;

/** The node that some lazy ones lead to, with all the rules and converters on the way. */
function resolve(builder: string, description: object): Keyed {
  let node = nodeOf(description);
  for (const seen = new Set(); node.type === "lazy" && !seen.has(node.get);) {
    if (node["~step"]) {
      throw new TypeError(
        `Cannot use ${builder} on a transform or a fallback: use it on the description within`,
      );
    }
    seen.add(node.get);
    const target = nodeOf((node.get as () => object)());
    const convert = [node.convert ?? [], target.convert ?? []].flat();
    node = {
      ...target,
      valid: [target.valid ?? [], node.valid ?? []].flat(),
      convert: node.convert ? convert : target.convert,
    };
  }
  return node;
}

function reshapeNode(
  builder: string,
  node: Keyed,
  reshape: Reshape,
  changed: string[],
): Keyed {
  const each = (members: object[]): object[] =>
    members.map((member) => eachObject(builder, member, reshape, changed));
  switch (node.type) {
    case "union":
      return { type: "union", of: each(node.of as object[]) };
    case "variant":
      return variantOf(node.key as string, each(membersOf(node)));
    case "object": {
      const made = reshape(node.fields as Record<string, object>);
      for (const name of made.changed) changed.push(name);
      const rest = made.dropsRest ? undefined : node.rest;
      return { type: "object", fields: made.fields, exact: node.exact, rest };
    }
    default:
      throw new TypeError(
        `Cannot use ${builder}: the description is not that of an object`,
      );
  }
}

/**
 * Reshapes an object, or each one of a union or a variant. A rule stays where all the
 * fields that it may look at are as they were. Flags, a default and `meta` are about
 * the old value, and go. `changed` collects the names of the other fields.
 */
export function eachObject<Result = object>(
  builder: string,
  description: object,
  reshape: Reshape,
  changed: string[] = [],
): Result {
  const node = resolve(builder, description);
  const start = changed.length;
  const made = {
    ...reshapeNode(builder, node, reshape, changed),
    convert: node.convert,
    message: node.message,
  };
  const rules = [node.valid ?? []].flat() as Partial<AcrossRule<unknown>>[];
  const isLost = rules.some(({ needs }) =>
    changed.slice(start).some((name) => needs?.includes(name) ?? true)
  );
  if (isLost) {
    throw new TypeError(
      `Cannot use ${builder}: the object has a rule of its own, which would be lost. Use ${builder} on the object without it, and refine the result`,
    );
  }
  const given = Object.entries(made).filter(([, value]) => value !== undefined);
  return build(Object.fromEntries(given), rules);
}
