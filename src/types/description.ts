import type {
  Elements,
  Fields,
  IndexKeys,
  IsList,
  Named,
  TagKeys,
} from "./members.ts";
import type {
  ArrayNode,
  Describes,
  InstanceNode,
  LazyNode,
  LiteralNode,
  NeedsNullable,
  NeedsOptional,
  ObjectNode,
  PrimitiveNode,
  RecordNode,
  TupleNode,
  UnionNode,
  UnknownNode,
  VariantNode,
} from "./nodes.ts";
import type { IsOpaque, Primitive } from "./opaque.ts";
import type { ListWith, NeedsPredicate } from "./rule.ts";

/**
 * The descriptions that fit `T` as it is written, `?` and `null` included.
 *
 * @example
 * ```ts
 * import type { Description } from "@scope/tiny-validator";
 *
 * type User = { name: string; age?: number; tags: string[] };
 *
 * const user: Description<User> = {
 *   name: { type: "string" },
 *   age: { type: "number", optional: true },
 *   tags: { type: "array", items: { type: "string" } },
 * };
 * ```
 */
export type Description<T> = [T] extends [infer Same]
  ? unknown extends Same ? UnknownNode<Same, never>
  : Forms<Same, Present<Same>>
  // Never taken: it makes `Describes` the one place that `T` is inferred from.
  : Describes<T>;

/**
 * `T` without null and undefined. Inferring it first sees through `NoInfer`.
 *
 * @internal
 */
export type Present<T> = [T] extends [infer V | undefined]
  ? Exclude<V, null | undefined>
  : never;

/**
 * Every way to describe `T`, whose part without null and undefined is `V`.
 *
 * @internal
 */
export type Forms<T, V> =
  | ([T] extends [V] ? BareForms<V> : never)
  | (ValueNodes<T, V> & Flags<T>)
  | ([T, null] extends [null | undefined, T] ? NullNode<T> : never)
  | UnionNodes<T, V>
  | LazyNodes<T, V>;

/** The flags that a node must carry to let the null and undefined of `T` pass. */
export type Flags<T> =
  & OptionalFlag<T>
  & (null extends T ? NeedsNullable : unknown);

/** The same, where something else lets `null` pass. */
export type OptionalFlag<T> = undefined extends T ? NeedsOptional : unknown;

/** The node for `null` itself. */
export type NullNode<T> =
  & PrimitiveNode<T, "null", null>
  & OptionalFlag<T>;

/** Whether `T` has more than one member. */
export type IsUnion<T, Whole = T> = true extends
  (T extends unknown ? [Whole] extends [T] ? never : true : never) ? true
  : false;

/** The nodes that check for a `V` by themselves. */
export type ValueNodes<T, V> = [V] extends [never] ? LiteralNode<T, never>
  : [V] extends [Primitive] ? LiteralNode<T, V> | PrimitiveNodes<T, V>
  :
    | (IsUnion<V> extends true ? never : ContainerNodes<T, V>)
    | ([V] extends [Tagged<V>] ? VariantNodes<T, V> : never)
    | (UnknownNode<T> & NeedsPredicate<unknown, V>);

/** The node of the one primitive that holds all of `V`, if there is one. */
export type PrimitiveNodes<T, V> = [V] extends [string]
  ? Narrowed<PrimitiveNode<T, "string", string>, string, V>
  : [V] extends [number] ? NumberNode<T, V>
  : [V] extends [boolean]
    ? Narrowed<PrimitiveNode<T, "boolean", boolean>, boolean, V>
  : [V] extends [bigint]
    ? Narrowed<PrimitiveNode<T, "bigint", bigint>, bigint, V>
  : [V] extends [symbol]
    ? Narrowed<PrimitiveNode<T, "symbol", symbol>, symbol, V>
  : never;

/** Any number is assignable to a numeric enum, so compare them as text too. */
export type NumberNode<T, V extends number> = `${number}` extends `${V}`
  ? Narrowed<PrimitiveNode<T, "number", number>, number, V>
  : PrimitiveNode<T, "number", number> & NeedsPredicate<number, V>;

/** `Node` proves a `Checked`; a narrower `V` takes a type predicate as well. */
export type Narrowed<Node, Checked, V> = [Checked] extends [V] ? Node
  : Node & NeedsPredicate<Checked, V>;

/** The nodes for one array, class or object type. */
export type ContainerNodes<T, V> = V extends readonly unknown[]
  ? TupleNode<T, V> | ArrayNodes<T, V, V[number]>
  : IsOpaque<V> extends true ? InstanceNodes<T, V>
  : [IndexKeys<V>] extends [never] ? ObjectNode<T, V> | InstanceNode<T, V>
  : IndexedNodes<T, V, V[IndexKeys<V> & keyof V]>;

/** An array node does not count, so only a predicate makes it fit a tuple. */
export type ArrayNodes<T, V extends readonly unknown[], Item> =
  IsList<V> extends true ? ArrayNode<T, V, Item>
    : ArrayNode<T, Item[], Item> & NeedsPredicate<Item[], V>;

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

/** A record node skips named fields, and an object node skips all other keys. */
export type IndexedNodes<T, V, Item> = [keyof Named<V>] extends [never]
  ? RecordNode<T, V, Item>
  :
    | Narrowed<
      RecordNode<T, Record<string, Item>, Item>,
      Record<string, Item>,
      V
    >
    | (
      & ObjectNode<T, V>
      & (unknown extends Item ? unknown : { readonly exact: true })
    );

/** The members of `V` that could be cases of a variant. */
export type Tagged<V> = V extends Primitive | readonly unknown[] ? never
  : IsOpaque<V> extends true ? never
  : V;

/** One variant node for each field that could hold the tag. */
export type VariantNodes<T, V, Key = TagKeys<V>> = Key extends keyof V
  ? VariantNode<T, V, Key>
  : never;

/** The array and object shorthands, which have no room for a flag. */
export type BareForms<V> = IsUnion<V> extends true ? never
  : V extends Primitive ? never
  : V extends readonly unknown[] ? Elements<V> & Describes<V>
  : IsOpaque<V> extends true ? never
  : [IndexKeys<V>] extends [never] ? BareObject<V>
  : unknown extends V[IndexKeys<V> & keyof V]
    ? [keyof Named<V>] extends [never] ? never : BareObject<V>
  : never;

/** An object's fields, written without a node around them. */
export type BareObject<V> =
  & Fields<V>
  & NoNodeKeys<Exclude<NodeKey, keyof Named<V>>>
  & Describes<V>;

/** The keys of nodes. */
export type NodeKey =
  | "type"
  | "fields"
  | "exact"
  | "optional"
  | "nullable"
  | "valid"
  | "values"
  | "of"
  | "get"
  | "key"
  | "cases";

/** In a union the compiler lets any member's key by, unless it is ruled out. */
export type NoNodeKeys<Keys extends string> = { readonly [K in Keys]?: never };

/** A union node, with `nullable` or with a member for `null`. */
export type UnionNodes<T, V> =
  | (UnionNode<T, V, Members<T, V>> & Flags<T>)
  | (null extends T ?
      & UnionNode<T, V, MembersWithNull<T, V>>
      & OptionalFlag<T>
    : never);

/** The members of a union node. An interface, so that `V` may recur. */
export interface Members<T, V> extends ReadonlyArray<Member<T, V>> {}

/** The same, where one of them must let `null` pass. */
export type MembersWithNull<T, V> = ListWith<NullNode<null>, Member<T, V>>;

/** Describes one member of `V`, or its literals, booleans or objects at once. */
export type Member<T, V> =
  | Each<Exclude<V, Primitive>>
  | Group<Extract<V, string>>
  | Group<Extract<V, number>>
  | Group<Extract<V, boolean>>
  | Group<Extract<V, bigint>>
  | Group<Extract<V, symbol>>
  | Group<Extract<V, Primitive>>
  | Group<Tagged<V>>
  | (null extends T ? NullNode<null> : never);

/** The descriptions of each member of `V`. */
export type Each<V> = V extends unknown ? Description<V> : never;

/** The descriptions of `V` as a whole, if it has any member. */
export type Group<V> = [V] extends [never] ? never : Description<V>;

/** A lazy node must carry whichever flags its target does not. */
export type LazyNodes<T, V> =
  | LazyNode<T, V, T>
  | (LazyNode<T, V, V> & Flags<T>)
  | (null | undefined extends T ?
      | (LazyNode<T, V, V | null> & NeedsOptional)
      | (LazyNode<T, V, V | undefined> & NeedsNullable)
    : never);
