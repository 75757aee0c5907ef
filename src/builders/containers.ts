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

/** An array of any length. */
export function array<
  const Item extends { readonly type: string } | Schema<unknown, unknown>,
  _A,
  _B,
>(
  items: Item,
): BuiltArray<Item>;
/** The same with rules, or for a bare or an annotated description, also in a generic function. */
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

/** An array of exactly these items. */
export function tuple<const Items extends readonly Part[]>(
  items: Items,
  ...rules: NoInfer<Rule<ReadItems<Items, "output">>>[]
): Built<
  { readonly type: "tuple"; readonly items: Items },
  ReadItems<Items, "output">,
  ReadItems<Items, "input">
>;
/** An array of these items, and then of any number that pass `rest`. */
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

/** An object with these fields. */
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

/** A plain object with any keys. */
export function record<const Item extends Part, T = Infer<Item>>(
  values: Item | Hint<T>,
  ...rules: Rule<Record<string, NoInfer<T>>>[]
): Built<
  { readonly type: "record"; readonly values: Item },
  Record<string, T>,
  Record<string, InferInput<Item>>
>;
/** A plain object whose keys pass `keys`, which describes a string. */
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

/** A description that is defined later. Annotate one on each cycle with its type. */
export function lazy<const Target extends Part>(
  get: () => Target,
): Built<
  { readonly type: "lazy"; readonly get: () => Target },
  Infer<Target>,
  InferInput<Target>
> {
  return build({ type: "lazy", get: isFunction(get) ? once(get) : get });
}
