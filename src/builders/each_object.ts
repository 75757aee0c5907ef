// How the builders for an object's description reach each object of a union.
import {
  type AnyForm,
  type CheckForm,
  type FieldMap,
  type LazyForm,
  nodeOf,
  type ObjectForm,
  type TerminalForm,
} from "../kinds/nodes.ts";
import { isAnything, reachedFrom } from "../kinds/wrappers.ts";
import type { AcrossRule } from "../types/rule.ts";
import { listOf } from "../values.ts";
import { build } from "./built.ts";
import { isPresenceRule } from "./record_fields.ts";
import { membersOf, variantOf } from "./tags.ts";

/** What a builder makes of one object. */
export interface Made {
  fields: FieldMap;
  /** The names of the fields that are no longer as they were. */
  changed: string[];
  dropsRest?: boolean;
}

export type Reshape = (fields: FieldMap) => Made;

/** The node that some lazy ones lead to, with all the rules and converters on the way. */
function resolve(description: object): AnyForm {
  let node = nodeOf(description);
  for (const seen = new Set(); node.type === "lazy" && !seen.has(node.get);) {
    seen.add(node.get);
    const target = nodeOf(node.get());
    const convert = [...listOf(node.convert), ...listOf(target.convert)];
    node = {
      ...target,
      valid: [...listOf(target.valid), ...listOf(node.valid)],
      convert: node.convert ? convert : target.convert,
      message: node.message ?? target.message,
    };
  }
  return node;
}

export function refuseLoss(builder: string, what: string): never {
  throw new TypeError(
    `Cannot use ${builder}: the object has ${what} of its own, which would be lost. Use ${builder} on the object without it, and add it to the result`,
  );
}

/** Whether an object within a check types its other keys. The predicate may rely on that. */
export function checksOtherKeys({ of }: CheckForm): boolean {
  return reachedFrom(of, "output").some((node) =>
    node.type === "object" && !!node.rest && !isAnything(node.rest)
  );
}

function reshapeNode(
  builder: string,
  node: AnyForm,
  reshape: Reshape,
  changed: string[],
): AnyForm {
  const each = (members: object[]): object[] =>
    members.map((member) => eachObject(builder, member, reshape, changed));
  switch (node.type) {
    case "union":
      return { type: "union", of: each(node.of), strategy: node.strategy };
    case "variant":
      return variantOf(node.key, each(membersOf(node)));
    case "object": {
      const made = reshape(node.fields);
      for (const name of made.changed) changed.push(name);
      const { exact, rest, keys } = node;
      return {
        type: "object",
        fields: made.fields,
        exact,
        ...!made.dropsRest && { rest, keys },
      };
    }
    case "check": {
      const before = changed.length;
      const of = eachObject(builder, node.of, reshape, changed);
      // Each builder but `required` changes which keys are other keys, or drops their type.
      const isLost = changed.length > before ||
        builder !== "required" && checksOtherKeys(node);
      if (isLost) refuseLoss(builder, "a check");
      const { type, predicate, fault } = node;
      return { type, of, predicate, fault, "~kind": node["~kind"] };
    }
    case "transform":
    case "fallback":
    case "intersection":
      throw new TypeError(
        `Cannot use ${builder} on a transform or a fallback, or on an intersection with one or with a check: use it on the description within`,
      );
    default:
      node satisfies Exclude<TerminalForm, ObjectForm> | LazyForm;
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
  const node = resolve(description);
  const start = changed.length;
  const made = {
    ...reshapeNode(builder, node, reshape, changed),
    convert: node.convert,
    message: node.message,
  };
  const isOutdated = ({ needs }: Partial<AcrossRule<unknown>>): boolean =>
    changed.slice(start).some((name) => needs?.includes(name) ?? true);
  const rules = listOf(node.valid).filter((rule) =>
    !isPresenceRule(rule) || !isOutdated(rule)
  );
  if ((rules as Partial<AcrossRule<unknown>>[]).some(isOutdated)) {
    refuseLoss(builder, "a rule");
  }
  const given = Object.entries(made).filter(([, value]) => value !== undefined);
  return build(Object.fromEntries(given), rules);
}
