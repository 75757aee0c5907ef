import { isNode } from "../plan/long_form.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Rule } from "../types/rule.ts";
import { isArray, isFunction, isPlain, type Keyed } from "../values.ts";
import { type Described, flagsOf, nodeOf, type Part } from "./built.ts";
import { type Change, Each } from "./changes.ts";
import { refine } from "./modifiers.ts";
import { isChoice, mapChoices, mapMembers, mapValues } from "./tags.ts";

/** A change for each item of a list, or each value of a record. Only `amend` takes it. */
export function each<Item, IsOne = true>(
  change: NoInfer<Change<Item, IsOne>>,
): Each<Item, IsOne> {
  return new Each(change);
}

function refuse(at: string, why: string): never {
  throw new TypeError(`Cannot amend ${at}: ${why}`);
}

/** Changes each node that a description's choices lead to. Those that `change` gives back stay. */
function throughChoices(
  description: object,
  at: string,
  change: (node: Keyed) => Keyed,
): object {
  const node = nodeOf(description);
  if (node["~open"]) refuse(at, "a transform without `to` has no parts");
  // The target of a view is a list of its own, and none of the value's parts.
  if (node["~view"]) return description;
  const inner = (one: object): object => throughChoices(one, at, change);
  if (node.type === "variant") return mapMembers(node, inner);
  if (isChoice(node)) return mapChoices(node, inner);
  const changed = change(node);
  return changed === node ? description : changed;
}

function intoFields(description: object, changes: Keyed, at: string): object {
  const unseen = new Set(Object.keys(changes));
  const result = throughChoices(description, at, (node) => {
    if (node.type !== "object") return node;
    const fields = mapValues(node.fields, (field, name) => {
      if (!Object.hasOwn(changes, name)) return field;
      unseen.delete(name);
      return apply(field, changes[name], `${at}.${name}`);
    });
    return { ...node, fields };
  });
  for (const name of unseen) {
    refuse(at, `it has no field ${JSON.stringify(name)}`);
  }
  return result;
}

function intoItems(
  description: object,
  { change }: Each<unknown>,
  at: string,
): object {
  let hasItems = false;
  function item(part: unknown): object {
    hasItems = true;
    return apply(part as object, change, `${at}.0`);
  }
  const result = throughChoices(description, at, (node) => {
    if (node.type === "array") return { ...node, items: item(node.items) };
    if (node.type === "record") return { ...node, values: item(node.values) };
    const withRest = node.rest ? { ...node, rest: item(node.rest) } : node;
    return node.type === "tuple"
      ? { ...withRest, items: (node.items as object[]).map(item) }
      : withRest;
  });
  return hasItems ? result : refuse(at, "it has no items or values");
}

/** The new node, with what belongs to the place more than to the old one. */
function replace(description: object, given: Keyed): object {
  const old = nodeOf(description);
  const { optional, nullable } = flagsOf(old);
  const node = {
    ...given,
    ...optional && { optional },
    ...nullable && { nullable },
  };
  for (const key of ["default", "meta"]) {
    if (given[key] === undefined && old[key] !== undefined) {
      (node as Keyed)[key] = old[key];
    }
  }
  return node;
}

function apply(description: object, change: unknown, at: string): object {
  if (change === undefined) return description;
  if (isFunction(change)) return refine(description, change as Rule<unknown>);
  if (isArray(change)) {
    return change.reduce<object>(
      (made, one) => apply(made, one, at),
      description,
    );
  }
  if (change instanceof Each) return intoItems(description, change, at);
  if (isNode(change)) return replace(description, change);
  return isPlain(change) ? intoFields(description, change, at) : refuse(
    at,
    "a change is a rule, a node, an object of changes, a list or each(…)",
  );
}

/**
 * Gives a description of the same type, with rules added or nodes replaced. The
 * compiler checks `changes` against that type. The description itself stays as it is.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const described: t.Description<{ name: string; tags: string[] }> = {
 *   name: { type: "string" },
 *   tags: { type: "array", items: { type: "string" } },
 * };
 *
 * const user = t.amend(described, {
 *   name: t.minLength(2),
 *   tags: [t.maxLength(9), t.each(t.convert(t.string(), t.trim))],
 * });
 * ```
 *
 * @throws {TypeError} If a change has no place in the description.
 */
export function amend<const D extends Part>(
  description: D,
  changes: NoInfer<Change<Infer<D>>>,
): Described<Infer<D>, InferInput<D>> {
  return apply(description, changes, "description") as never;
}
