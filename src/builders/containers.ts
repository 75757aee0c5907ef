import { once, stableFields } from "../kinds/fields.ts";
import type {
  Infer,
  InferInput,
  Read,
  ReadItems,
  Side,
} from "../types/infer.ts";
import type { IsIndex } from "../types/members.ts";
import type { Rule } from "../types/rule.ts";
import type { Schema } from "../types/schema.ts";
import { isFunction } from "../values.ts";
import {
  build,
  type Built,
  type BuiltObject,
  type Described,
  type Hint,
  type ObjectRule,
  type Part,
} from "./built.ts";

/** What `array` gives. As members, its types cost nothing until they are used. */
export declare class BuiltArray<Item> {
  /** The kind of node. */
  readonly type: "array";
  /** The description of every element. */
  readonly items: Item;
  /** Never present at run time. It says that `items` alone gives the types. */
  "~array"?(): void;
  /** As in `Describes`. */
  "~describes"?(): Infer<Item>[];
  /** As in `Sends`. */
  "~sends"?(): InferInput<Item>[];
}

/**
 * Describes an array of any length, all of whose items pass one description.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.schema(t.array(t.string()));
 * console.log(tags.is(["tea"])); // => true
 * console.log(tags.is([7])); // => false
 * ```
 */
export function array<
  const Item extends { readonly type: string } | Schema<unknown, unknown>,
  _A,
  _B,
>(
  items: Item,
): BuiltArray<Item>;
/**
 * Describes an array of any length. The rules apply to the array as a whole.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.schema(t.array(t.string(), t.minLength(1)));
 * console.log(tags.is(["tea"])); // => true
 * console.log(tags.is([])); // => false
 * ```
 */
export function array<const Item extends Part, T = Infer<Item>>(
  items: Item | Hint<T>,
  ...rules: Rule<NoInfer<T>[]>[]
): Built<
  { readonly type: "array"; readonly items: Item },
  T[],
  InferInput<Item>[]
>;
export function array(items: object, ...rules: unknown[]): object {
  return build({ type: "array", items }, rules);
}

/**
 * Describes an array of exactly these items.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const point = t.schema(t.tuple([t.number(), t.number()]));
 * console.log(point.is([1, 2])); // => true
 * console.log(point.is([1])); // => false
 * ```
 */
export function tuple<const Items extends readonly Part[]>(
  items: Items,
  ...rules: NoInfer<Rule<ReadItems<Items, "output">>>[]
): Built<
  { readonly type: "tuple"; readonly items: Items },
  ReadItems<Items, "output">,
  ReadItems<Items, "input">
>;
/**
 * Describes an array of these items, followed by any number that pass `rest`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const row = t.schema(t.tuple([t.string()], t.number()));
 * console.log(row.is(["sum", 1, 2])); // => true
 * console.log(row.is([1, 2])); // => false
 * ```
 */
export function tuple<
  const Items extends readonly Part[],
  const Rest extends Part,
>(
  items: Items,
  rest: Rest,
  ...rules: NoInfer<Rule<ItemsThen<Items, Rest, "output">>>[]
): Described<ItemsThen<Items, Rest, "output">, ItemsThen<Items, Rest, "input">>;
export function tuple(items: readonly object[], ...others: unknown[]): object {
  const [rest, ...rules] = others;
  return typeof rest === "object"
    ? build({ type: "tuple", items, rest }, rules)
    : build({ type: "tuple", items }, others);
}

/**
 * The type of a tuple with further items.
 *
 * @internal
 */
export type ItemsThen<Items, Rest, S extends Side> = ReadItems<Items, S> extends
  infer Fixed extends unknown[] ? [...Fixed, ...Read<Rest, S>[]] : never;

/**
 * Describes an object with these fields. Parsing drops any other keys.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const point = t.schema(t.object({ x: t.number() }));
 * console.log(point.parse({ x: 1, y: 2 })); // => { x: 1 }
 * ```
 *
 * @param rules Conditions on the object as a whole. See also `across`.
 */
export function object<const Given extends Record<string, Part>>(
  fields: Given,
  ...rules: NoInfer<ObjectRule<Given>>[]
): BuiltObject<Given> {
  return build({ type: "object", fields: stableFields(fields) }, rules);
}

/**
 * A record's type. Keys that can be listed need not all be there.
 *
 * @internal
 */
export type RecordOf<Key, Item> = IsIndex<Key & string> extends true
  ? Record<Key & string, Item>
  : { [K in Key & string]?: Item };

/**
 * Describes a plain object with any keys, all of whose values pass one
 * description.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const prices = t.schema(t.record(t.number()));
 * console.log(prices.is({ tea: 2 })); // => true
 * console.log(prices.is({ tea: "2" })); // => false
 * ```
 */
export function record<const Item extends Part, T = Infer<Item>>(
  values: Item | Hint<T>,
  ...rules: Rule<Record<string, NoInfer<T>>>[]
): Built<
  { readonly type: "record"; readonly values: Item },
  Record<string, T>,
  Record<string, InferInput<Item>>
>;
/**
 * Describes a plain object whose keys pass one description, and whose values
 * pass another.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const names = t.schema(t.record(t.string(t.maxLength(2)), t.string()));
 * console.log(names.is({ no: "Norway" })); // => true
 * console.log(names.is({ nor: "Norway" })); // => false
 * ```
 *
 * @param keys A description of a string.
 */
export function record<const Key extends Part, const Item extends Part>(
  keys: Key,
  values: Item,
  ...rules: NoInfer<Rule<RecordOf<Infer<Key>, Infer<Item>>>>[]
): Built<
  { readonly type: "record"; readonly keys: Key; readonly values: Item },
  RecordOf<Infer<Key>, Infer<Item>>,
  RecordOf<Infer<Key>, InferInput<Item>>
>;
export function record(first: object, ...others: unknown[]): object {
  const [values, ...rules] = others;
  return typeof values === "object"
    ? build({ type: "record", keys: first, values }, rules)
    : build({ type: "record", values: first }, others);
}

/**
 * Refers to a description that is defined later, as recursion needs. Annotate
 * the recursive description with its type.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * type Tree = { children: Tree[] };
 * const tree: t.Description<Tree> = t.object({
 *   children: t.array(t.lazy(() => tree)),
 * });
 * console.log(t.schema(tree).is({ children: [{ children: [] }] })); // => true
 * ```
 */
export function lazy<const Target extends Part>(
  get: () => Target,
): Built<
  { readonly type: "lazy"; readonly get: () => Target },
  Infer<Target>,
  InferInput<Target>
> {
  return build({ type: "lazy", get: isFunction(get) ? once(get) : get });
}
