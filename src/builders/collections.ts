import { mapOf, setOf } from "../described/collections.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Rule } from "../types/rule.ts";
import { build, type Described, type Part } from "./built.ts";

/**
 * A `Set` whose items all pass. To parse one from an array, add the converter `toSet`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.convert(t.set(t.string(), t.maxLength(9)), t.toSet);
 * console.log(t.schema(tags).parse(["tea"])); // Set(1) { "tea" }
 * ```
 */
export function set<const Item extends Part>(
  items: Item,
  ...rules: NoInfer<Rule<Set<Infer<Item>>>>[]
): Described<Set<Infer<Item>>, Set<InferInput<Item>>> {
  return build(setOf(items), rules);
}

/**
 * A `Map` whose keys and values all pass. To parse one from an object or a list of
 * entries, add the converter `toMap`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const stock = t.convert(t.map(t.string(), t.number()), t.toMap);
 * console.log(t.schema(stock).parse({ tea: 2 })); // Map(1) { "tea" => 2 }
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
