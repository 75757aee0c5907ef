import type { Fields, IndexKeys, IsIndex, Named, TagKeys } from "./members.ts";
import type {
  ArrayNode,
  Expects,
  LazyNode,
  LiteralNode,
  NeedsNullable,
  NeedsOptional,
  PrimitiveNode,
  ProvenNode,
  SchemaNode,
  TupleNode,
  UnknownNode,
  VariantNode,
} from "./nodes.ts";
import type { AllAre, Indexed, ObjectNodes } from "./objects.ts";
import type { IsSealed, Primitive } from "./opaque.ts";
import type { Describes, Sends } from "./phantoms.ts";
import type { NeedsPredicate, Unless } from "./rule.ts";
import type { Elements, IsList, IsTooDeep } from "./tuples.ts";
import type { UnionNodes } from "./unions.ts";

/**
 * The type of a description of `T`. The compiler refuses a description that
 * disagrees with `T`, also about optional and nullable fields.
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
  : [Forms<Same, Present<Same>>][First<Same>]
  // Never taken, but inference reads it.
  : InferredFrom<T>;

/**
 * The only places that `T` is inferred from.
 *
 * @internal
 */
export type InferredFrom<T> = Describes<T> | Fields<T> | SchemaNode<T>;

/**
 * Zero, once `T` is known. Until then it hides what it indexes from inference,
 * which would else search all the forms for `T`, for seconds and in vain.
 *
 * @internal
 */
export type First<T> = [T] extends [infer _] ? 0 : never;

/**
 * Adds nothing to a parameter's type, but lets `Input` be read from a builder's result.
 *
 * @internal
 */
export type SentAs<Input> = [Input] extends [infer _] ? never : Sends<Input>;

/**
 * `T` without null, undefined and void. Inferring it first sees through `NoInfer`.
 *
 * @internal
 */
export type Present<T> = [T] extends [infer V | undefined]
  ? Exclude<V, null | void>
  : never;

/**
 * Every way to describe `T`, whose part without null and undefined is `V`.
 *
 * @internal
 */
export type Forms<T, V> =
  | (undefined extends T ? never : null extends T ? never : BareForms<V>)
  | (ValueNodes<T, V> & Flags<T>)
  | ([V] extends [never] ? null extends T ? NullNode<T> : never : never)
  | UnionNodes<T, V>
  | LazyNodes<T, V>
  | SchemaNode<T>
  | (Expects<T> & Flags<T>);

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

/** Whether `T` has more than one member. A function is a far cheaper wrap than `[T]`. */
export type IsUnion<T, Whole = T> = true extends
  (T extends unknown ? (() => Whole) extends (() => T) ? never : true : never)
  ? true
  : false;

/** The nodes that check for a `V` by themselves. */
export type ValueNodes<T, V> = [V] extends [never] ? EmptyNodes<T>
  : [V] extends [Primitive] ? LiteralNode<T, V> | PrimitiveNodes<T, V>
  :
    | (IsUnion<V> extends true ? never : ContainerNodes<T, V>)
    | ((() => V) extends (() => Tagged<V>) ? VariantNodes<T, V> : never)
    | ProvenNode<T, V>;

/** The nodes for a type that has no value but what its flags let pass. */
export type EmptyNodes<T> =
  | LiteralNode<T, never>
  | (void extends T ? ProvenNode<T, T> : never);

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
  : PrimitiveNode<T, "number", number> & Narrowing<number, V>;

/**
 * `Node` proves a `Checked`; a narrower `V` takes a type predicate as well.
 *
 * @internal
 */
export type Narrowed<Node, Checked, V> = [Checked] extends [V] ? Node
  : Node & Narrowing<Checked, V>;

/** Where `V` could be listed, the compiler's message says so. */
export type Narrowing<Checked, V> = true extends IsOpen<V>
  ? NeedsPredicate<Checked, V>
  : Unless<"you write { type: 'literal', values }", Checked, V>;

/** Whether a member of `V` is a brand or a template, which no list could cover. */
export type IsOpen<V> = V extends object ? true
  : V extends PropertyKey ? IsIndex<V>
  : false;

/** The nodes for one array, class or object type. */
export type ContainerNodes<T, V> = V extends readonly unknown[]
  ? TupleNode<T, V> | ArrayNodes<T, V, V[number]>
  : ObjectNodes<T, V>;

/** An array node does not count, so only a predicate makes it fit a tuple. */
export type ArrayNodes<T, V extends readonly unknown[], Item> =
  IsList<V> extends true ? ArrayNode<T, V, Item>
    : ArrayNode<T, Item[], Item> & NeedsPredicate<Item[], V>;

/** The members of `V` that could be cases of a variant. */
export type Tagged<V> = V extends Primitive | readonly unknown[] ? never
  : IsSealed<V> extends true ? never
  : V;

/** One variant node for each field that could hold the tag. */
export type VariantNodes<T, V, Key = TagKeys<V>> = Key extends keyof V
  ? VariantNode<T, V, Key>
  : never;

/** The array and object shorthands, which have no room for a flag. */
export type BareForms<V> = IsUnion<V> extends true ? never
  : V extends Primitive ? never
  : V extends readonly unknown[]
    ? true extends IsTooDeep<V> ? never : Elements<V> & Describes<V>
  : IsSealed<V> extends true ? never
  : [IndexKeys<V>] extends [never] ? BareObject<V>
  : AllAre<Indexed<V>, unknown> extends true
    ? [keyof Named<V>] extends [never] ? never : BareObject<V>
  : never;

/** An object's fields, written without a node around them. A key may be an enum's. */
export type BareObject<V> =
  & Fields<V>
  & NoNodeKeys<Exclude<NodeKey, `${keyof Named<V> & string}`>>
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
  | "cases"
  | "rest"
  | "keys"
  | "default"
  | "convert"
  | "message"
  | "meta";

/** In a union the compiler lets any member's key by, unless it is ruled out. */
export type NoNodeKeys<Keys extends string> = { readonly [K in Keys]?: never };

/**
 * A lazy node must carry whichever flags its target does not. The usual form is
 * first, since the compiler tries them in order and a miss is costly.
 */
export type LazyNodes<T, V> =
  | (LazyNode<T, V, V> & Flags<T>)
  | LazyNode<T, V, T>
  | (null | undefined extends T ?
      | (LazyNode<T, V, V | null> & NeedsOptional)
      | (LazyNode<T, V, V | undefined> & NeedsNullable)
    : never);
