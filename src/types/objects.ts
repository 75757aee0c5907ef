import type { Description, IsUnion } from "./description.ts";
import type { Fields, IndexKeys, IsIndex, Named } from "./members.ts";
import type {
  ArrayNode,
  InstanceNode,
  ObjectNode,
  RecordNode,
} from "./nodes.ts";
import type { BuiltIn, IsNominal } from "./opaque.ts";
import type { NeedsPredicate } from "./rule.ts";

/** The nodes for one object type that is no array. */
export type ObjectNodes<T, V> = V extends BuiltIn ? InstanceNodes<T, V>
  : IsNominal<V> extends true ? InstanceNodes<T, V> | BrandedNode<T, V>
  : [IndexKeys<V>] extends [never] ? FieldNodes<T, V>
  : IndexedNodes<T, V, V[IndexKeys<V> & keyof V]>;

/** The nodes for an object type that has named fields only, or none. */
export type FieldNodes<T, V> =
  | ObjectNode<T, V>
  | InstanceNode<T, V>
  | ([BrandKeys<V>] extends [never] ? never : BrandedNode<T, V>)
  | ([keyof V] extends [never]
    ? RecordNode<T, V, unknown> | ArrayNode<T, V, unknown>
    : Record<never, never> extends V ? SparseRecord<T, V, Required<V>[keyof V]>
    : never);

/** Whether no data could differ in it: a single literal, a symbol or a function. */
export type IsMark<Value> = [Value] extends [never] ? true
  : [Value] extends [symbol | ((...args: never) => unknown)] ? true
  : IsUnion<Value> extends true ? false
  : Value extends string | number ? IsIndex<Value> extends true ? false : true
  : Value extends boolean ? true
  : false;

/** The same, or an object of marks alone, which lets one type have several brands. */
export type IsBrand<Value> = IsMark<Value> extends true ? true
  : [Value] extends [object] ? [keyof Value] extends [never] ? false
    : false extends { [K in keyof Value]-?: IsMark<Value[K]> }[keyof Value]
      ? false
    : true
  : false;

/** The keys that are there for the compiler alone, going by their names and types. */
export type BrandKeys<V, Key extends keyof V = keyof V> = Key extends symbol
  ? Key
  : Key extends "_tag" | "_type" | "__typename" ? never
  : Lowercase<Key & string> extends
    `${"_" | "~"}${string}` | `${string}brand${string}`
    ? IsBrand<Exclude<V[Key], undefined>> extends true ? Key : never
  : never;

/** An object node that leaves the brand of `V` to a type predicate. */
export type BrandedNode<T, V> =
  & ObjectNode<T, V, UnbrandedFields<V>>
  & NeedsPredicate<V, V>;

/** The descriptions of the fields of `V`. Those of its brand may be left out. */
export type UnbrandedFields<V> =
  & Fields<Omit<V, BrandKeys<V>>>
  & Partial<Fields<V>>;

/** A record with listed keys, if every field of `V` is an optional `Item`. */
export type SparseRecord<T, V, Item> = AllAre<V, Item> extends true
  ? RecordNode<T, V, Item> & ListedKeys<V>
  : never;

/** Asked of a record for a type that has no index signature. */
export interface ListedKeys<V> {
  /** The description of every own key. */
  readonly keys: Description<`${keyof V & (string | number)}`>;
}

/** Whether any `Item` may stand under each field and index signature of `V`. */
export type AllAre<V, Item> = { [K in keyof V]: Item } extends V ? true : false;

/** `V` without its named fields. */
export type Indexed<V> = {
  [K in keyof V as IsIndex<K> extends true ? K : never]: V[K];
};

/** The nodes for a type with index signatures, whose values are each an `Item`. */
export type IndexedNodes<T, V, Item> =
  | ([AllAre<V, Item>, Record<never, never>] extends [true, Named<V>]
    ? RecordNode<T, V, Item>
    :
      & RecordNode<T, Record<string, Item>, Item>
      & NeedsPredicate<Record<string, Item>, V>)
  | (ObjectNode<T, V, Fields<V>, Item> & OtherKeys<V, Item>);

/** An object node has to check the keys of an index signature, or to refuse them. */
export type OtherKeys<V, Item> = AllAre<Indexed<V>, Item> extends false
  ? { readonly exact: true; readonly rest?: never }
  : unknown extends Item ? unknown
  : { readonly rest: Description<Item> } | { readonly exact: true };

/** `instanceof` says nothing of what a collection holds. */
export type InstanceNodes<T, V> = V extends ReadonlyMap<infer Key, infer Item>
  ? Collection<T, V, Map<unknown, unknown>, [Key, Item]>
  : V extends ReadonlySet<infer Item>
    ? Collection<T, V, Set<unknown>, [Item, Item]>
  : V extends Promise<infer Item>
    ? Collection<T, V, Promise<unknown>, [Item, Item]>
  : InstanceNode<T, V>;

/** A collection takes a predicate unless its contents are unknown. */
export type Collection<T, V, Checked, Contents> = [unknown, unknown] extends
  Contents ? InstanceNode<T, V>
  : InstanceNode<T, Checked> & NeedsPredicate<Checked, V>;

/** The built-in collections, each with the least and the most that it can hold. */
export type Collections =
  | [never[], unknown[]]
  | [Set<never>, Set<unknown>]
  | [Map<never, never>, Map<unknown, unknown>]
  | [Promise<never>, Promise<unknown>];

/** Whether one of those is a `V` only with the right contents, as for `Iterable<U>`. */
export type NeedsContents<V, Pair = Collections> = Pair extends
  [V, infer Fullest] ? [Fullest] extends [V] ? never : true
  : never;

/** The classes whose instances are a `V`. `Symbol.species` marks the collections. */
export type ClassOf<V> =
  & (abstract new (...args: never) => V)
  & ([NeedsContents<V>] extends [never] ? unknown
    : { readonly [Symbol.species]?: never });
