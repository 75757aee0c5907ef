import { mapFields } from "../kinds/fields.ts";
import { type AnyForm, nodeOf, type TerminalForm } from "../kinds/nodes.ts";
import {
  flagsOf,
  isLeafForm,
  isWrapper,
  mapWrappedNow,
} from "../kinds/wrappers.ts";
import { isNode } from "../plan/long_form.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Rule } from "../types/rule.ts";
import { isArray, isFunction, isPlain, type Keyed } from "../values.ts";
import type { Described, Part } from "./built.ts";
import { type Change, Each } from "./changes.ts";
import { refine } from "./modifiers.ts";
import { mapMembers } from "./tags.ts";

/**
 * Within `amend`, applies a change to each item of an array or a `Set`, or to
 * each value of a record or a `Map`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.schema(t.amend(t.array(t.string()), t.each(t.minLength(1))));
 * console.log(tags.is(["tea"])); // => true
 * console.log(tags.is([""])); // => false
 * ```
 */
export function each<Item, IsOne = true>(
  change: NoInfer<Change<Item, IsOne>>,
): Each<Item, IsOne> {
  return new Each(change);
}

function refuse(at: string, why: string): never {
  throw new TypeError(`Cannot amend ${at}: ${why}`);
}

/** Changes each node that checks a description's data. Those that `change` gives back stay. */
function throughWrappers(
  description: object,
  at: string,
  change: (node: TerminalForm) => object,
): object {
  const node = nodeOf(description);
  if (!isWrapper(node)) {
    const changed = change(node);
    return changed === node ? description : changed;
  }
  if (node.type === "transform" && !node.to) {
    refuse(at, "a transform without `to` has no parts");
  }
  const inner = (one: object): object => throughWrappers(one, at, change);
  return node.type === "variant"
    ? mapMembers(node, inner)
    : mapWrappedNow(node, inner);
}

function intoFields(description: object, changes: Keyed, at: string): object {
  const unseen = new Set(Object.keys(changes));
  const result = throughWrappers(description, at, (node) => {
    if (node.type !== "object") return node;
    for (const name of Object.keys(node.fields)) unseen.delete(name);
    const fields = mapFields(
      node.fields,
      (field, name) =>
        Object.hasOwn(changes, name)
          ? apply(field, changes[name], `${at}.${name}`)
          : field,
    );
    return { ...node, fields };
  });
  for (const name of unseen) {
    refuse(at, `it has no field ${JSON.stringify(name)}`);
  }
  return result;
}

/** A node with its items or values changed, or the same node if it has none. */
function mapItems(
  node: TerminalForm,
  change: (item: object) => object,
): AnyForm {
  if (isLeafForm(node)) return node;
  switch (node.type) {
    case "array":
      return { ...node, items: change(node.items) };
    case "tuple":
      return {
        ...node,
        items: node.items.map((item) => change(item)),
        rest: node.rest && change(node.rest),
      };
    case "record":
    case "map":
    case "set":
      return { ...node, values: change(node.values) };
    case "object":
      return node.rest ? { ...node, rest: change(node.rest) } : node;
    // The type `Change` has no way into these.
    case "tuple-with-end":
    case "signatures":
      return node;
  }
}

function intoItems(
  description: object,
  { change }: Each<unknown>,
  at: string,
): object {
  let hasItems = false;
  const result = throughWrappers(
    description,
    at,
    (node) =>
      mapItems(node, (item) => {
        hasItems = true;
        return apply(item, change, `${at}.0`);
      }),
  );
  return hasItems ? result : refuse(at, "it has no items or values");
}

/** The new node, with what belongs to the place more than to the old one. */
function replace(description: object, given: Keyed): object {
  const old = nodeOf(description);
  const { optional, nullable } = flagsOf(old);
  const node: Keyed = {
    ...given,
    ...optional && { optional },
    ...nullable && { nullable },
  };
  for (const key of ["default", "meta"] as const) {
    if (given[key] === undefined && old[key] !== undefined) {
      node[key] = old[key];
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
  if (isNode(change)) return replace(description, { ...nodeOf(change) });
  return isPlain(change) ? intoFields(description, change, at) : refuse(
    at,
    "a change is a rule, a node, an object of changes, a list or each(…)",
  );
}

/**
 * Adds rules to the fields of a description, or replaces some of its nodes. Use
 * it on a description that `describe` has written. The result has the same type,
 * and the original stays as it is.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const described: t.Description<{ name: string }> = { name: { type: "string" } };
 *
 * const user = t.schema(t.amend(described, { name: t.minLength(2) }));
 * console.log(user.is({ name: "A" })); // => false
 * ```
 *
 * @param changes It has the shape of the type. At a field, write a rule, a node,
 * an object for nested fields, `each` for items, or a list of those.
 * @throws {TypeError} If a change has no place in the description.
 */
export function amend<const D extends Part>(
  description: D,
  changes: NoInfer<Change<Infer<D>>>,
): Described<Infer<D>, InferInput<D>> {
  return apply(description, changes, "description") as never;
}
