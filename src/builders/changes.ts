// The type of what `amend` takes.
import type { Description, NodeKey } from "../types/description.ts";
import type { IndexKeys } from "../types/members.ts";
import type { IsOpaque } from "../types/opaque.ts";
import type { Rule } from "../types/rule.ts";
import type { KeysOf } from "./reshaped.ts";

/** What `each` gives. */
export class Each<Item, IsOne = true> {
  /** The change for every item. */
  readonly change: unknown;
  /** Never present at run time. It ties the change to the items' type. */
  declare readonly "~each": (item: [Item, IsOne]) => [Item, IsOne];

  /** Use `each`. */
  constructor(change: unknown) {
    this.change = change;
  }
}

/**
 * What may be done at a place of the type `T`: one thing, or a list of them. `IsOne`
 * is `false` where the members of a union have different types there, so that no one
 * node could replace them all.
 */
export type Change<
  T,
  IsOne = true,
  V = unknown extends T ? unknown : NonNullable<T>,
> =
  | OneChange<T, V, IsOne>
  | readonly OneChange<T, V, IsOne>[];

/**
 * A rule, a node, or changes to the parts of `V`, which is `T` without null and undefined.
 *
 * @internal
 */
export type OneChange<T, V, IsOne> =
  | Rule<V>
  | ([IsOne] extends [true] ? NodesOf<Description<V> | Description<T>> : never)
  | ([ItemOf<V>] extends [never] ? never
    : Each<ItemOf<V>, IsOne | HasOneItem<V>>)
  | ([KeysOf<Objects<V>>] extends [never] ? never
    : FieldChanges<Objects<V>, IsOne>);

/**
 * The long forms among some descriptions. A bare one would be read as changes.
 *
 * @internal
 */
export type NodesOf<D> = D extends { readonly type: string } ? D : never;

/**
 * The members of `V` that are described by their fields.
 *
 * @internal
 */
export type Objects<V> = V extends readonly unknown[] ? never
  : V extends object ? IsOpaque<V> extends true ? never : V
  : never;

/**
 * What the lists, records, maps and sets among `V` hold.
 *
 * @internal
 */
export type ItemOf<V> = V extends readonly unknown[] ? V[number]
  : V extends ReadonlyMap<unknown, infer Item> ? Item
  : V extends ReadonlySet<infer Item> ? Item
  : V extends object ? V[IndexKeys<V> & keyof V]
  : never;

/**
 * Whether all of those hold the same type at every place.
 *
 * @internal
 */
export type HasOneItem<V, All = ItemOf<V>> = V extends readonly unknown[]
  ? V extends readonly never[] ? true
  : V[number][] extends V ? [All] extends [V[number]] ? true : false
  : { [K in keyof V]: [All] extends [V[K]] ? true : false }[number]
  : [ItemOf<V>] extends [never] ? true
  : [All] extends [ItemOf<V>] ? true
  : false;

/**
 * What the members of `V` that have a field `Key` hold there.
 *
 * @internal
 */
export type ValueAt<V, Key> = V extends unknown
  ? Key extends KeysOf<V> ? V[Key & keyof V] : never
  : never;

/**
 * Whether they all hold the same type there.
 *
 * @internal
 */
export type HasOneValue<V, Key, All = ValueAt<V, Key>> = V extends unknown
  ? Key extends KeysOf<V> ? [All] extends [V[Key & keyof V]] ? true : false
  : true
  : never;

/**
 * Changes by the names of fields. Neither a node nor a function is taken for one.
 * While `V` is being inferred, `PropertyKey` lets a nested `each` or `across` find its type.
 *
 * @internal
 */
export type FieldChanges<V, IsOne> =
  & { readonly [K in KeysOf<V> & PropertyKey]?: ChangeAt<V, K, IsOne> }
  & { readonly [K in Exclude<NotFields, KeysOf<V>>]?: never };

/**
 * What tells the other changes from those, and the keys that a node would let by.
 *
 * @internal
 */
export type NotFields =
  | NodeKey
  | "items"
  | "required"
  | "change"
  | "length"
  | "call";

/**
 * The change for one field. The compiler also asks for the indexes of a list, which have none.
 *
 * @internal
 */
export type ChangeAt<V, Key, IsOne> = Key extends KeysOf<V>
  ? Change<ValueAt<V, Key>, IsOne | HasOneValue<V, Key>>
  : never;
