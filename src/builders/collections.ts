import { mapOf, setOf } from "../described/collections.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Rule } from "../types/rule.ts";
import { build, type Described, type Part } from "./built.ts";

/**
 * Describes a `Set`. To parse one from an array, add the converter `toSet`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.schema(t.set(t.string()));
 * console.log(tags.is(new Set(["tea"]))); // => true
 * console.log(tags.is(["tea"])); // => false
 * ```
 */
export function set<const Item extends Part>(
  items: Item,
  ...rules: NoInfer<Rule<Set<Infer<Item>>>>[]
): Described<Set<Infer<Item>>, Set<InferInput<Item>>> {
  return build(setOf(items), rules);
}

/**
 * Describes a `Map`. To parse one from an object or a list of entries, add the
 * converter `toMap`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const stock = t.schema(t.map(t.string(), t.number()));
 * console.log(stock.is(new Map([["tea", 2]]))); // => true
 * console.log(stock.is({ tea: 2 })); // => false
 * ```
 */
export function map<const Key extends Part, const Item extends Part>(
  keys: Key,
  values: Item,
  ...rules: NoInfer<Rule<Map<Infer<Key>, Infer<Item>>>>[]
): Described<
  Map<Infer<Key>, Infer<Item>>,
  Map<InferInput<Key>, InferInput<Item>>
> {
  return build(mapOf(keys, values), rules);
}
