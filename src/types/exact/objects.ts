// The members of a type that a node with fields or keys describes exactly.
import type { IndexKeys, Named } from "../members.ts";
import type { Indexed } from "../objects.ts";
import type { IsNominal, Primitive } from "../opaque.ts";
import type { At } from "../trusted.ts";
import type { IsExact, Narrowed } from "./nodes.ts";

/**
 * What has no fields to describe.
 *
 * @internal
 */
export type NoObject = Primitive | null | void | readonly unknown[];

/**
 * Keys as the strings that they are at run time. Symbols are never read.
 *
 * @internal
 */
export type Texts<Keys> = Keys extends string | number ? `${Keys}` : never;

/**
 * Those that `Fields` describe, within the node `D`.
 *
 * @internal
 */
export type Objects<Seen, T, Fields, D, Tag> = T extends NoObject ? never
  : "rest" extends keyof D
    ? HasFields<Seen, T, Named<T>, Fields, D, Tag> extends true
      ? IsExact<Seen, At<D, "rest">, ValuesOf<T>> extends true ? T : never
    : never
  : HasFields<Seen, T, T, Fields, D, Tag> extends true ? T
  : never;

/**
 * Whether the described fields are those of `Own`, and all that `T` has besides its
 * index signatures. Keys are made text only if they are not.
 *
 * @internal
 */
export type HasFields<Seen, T, Own, Fields, D, Tag> = keyof Fields extends
  keyof Own
  ? HasNoOthers<keyof Own, keyof Fields | Tag, D> extends true
    ? [ChangedFields<Seen, Own, Fields, keyof Fields>] extends [never]
      ? "trusted" extends keyof D ? true : IsData<T>
    : false
  : false
  : keyof Fields extends Texts<keyof Own> ? HasFields<
      Seen,
      T,
      { [K in keyof Own as Texts<K>]: Own[K] },
      Fields,
      D,
      Tag
    >
  : false;

/**
 * Whether each key is described, a symbol, or a brand that `D` leaves out.
 *
 * @internal
 */
export type HasNoOthers<Keys, Described, D> = [Keys] extends
  [Described | symbol] ? true
  : [Keys] extends [Described | symbol | At<At<D, "trusted">, number>] ? true
  : false;

/**
 * Whether `T` needs no private member, no symbol key and no call.
 *
 * @internal
 */
export type IsData<T> = IsNominal<T> extends true ? false
  : [keyof T & symbol] extends [never] ? true
  : Record<never, never> extends Pick<T, keyof T & symbol> ? true
  : false;

/**
 * The names of the fields whose descriptions do not fit them.
 *
 * @internal
 */
export type ChangedFields<Seen, T, Fields, Key extends keyof T & keyof Fields> =
  Key extends unknown
    ? IsExact<Seen, Fields[Key], T[Key]> extends true
      ? unknown extends T[Key] ? ChangedFlag<T, Key, Fields[Key]> : never
    : Key
    : never;

/**
 * `unknown` swallows `undefined`, so the `?` of such a field is compared by itself.
 *
 * @internal
 */
export type ChangedFlag<T, Key extends keyof T, D> =
  (Pick<T, Key> extends Required<Pick<T, Key>> ? false : true) extends
    (D extends { readonly optional: true } ? true : false) ? never
    : Key;

/**
 * What the index signatures of `T` hold. Without one, other keys may hold anything.
 *
 * @internal
 */
export type ValuesOf<T, Keys = Exclude<IndexKeys<T>, symbol>> = [Keys] extends
  [never] ? unknown
  : At<Indexed<T>, Keys>;

/**
 * Those that a record node describes.
 *
 * @internal
 */
export type Records<Seen, T, D> = T extends NoObject ? never
  : HasFields<Seen, T, Named<T>, unknown, D, never> extends true
    ? HasKeys<Seen, Texts<IndexKeys<T>>, D> extends true
      ? IsExact<Seen, At<D, "values">, ValuesOf<T>> extends true ? T : never
    : never
  : never;

/**
 * Whether a record's `keys` describe those of the index signatures.
 *
 * @internal
 */
export type HasKeys<Seen, Keys, D> = "keys" extends keyof D
  ? IsExact<Seen, At<D, "keys">, Keys>
  : "trusted" extends keyof D ? true
  : [Keys] extends [never] ? true
  : string extends Keys ? true
  : false;

/**
 * Those that have several index signatures, each as `D` lists it.
 *
 * @internal
 */
export type Signatures<Seen, T, D> = T extends NoObject ? never
  : HasFields<Seen, T, Named<T>, At<D, "fields">, D, never> extends true
    ? [UnlistedKeys<T, At<At<D, "others">, number>>] extends [never]
      ? false extends HasSignature<Seen, T, At<At<D, "others">, number>> ? never
      : T
    : never
  : never;

/**
 * The keys of those signatures of `T` that none of the pairs is for.
 *
 * @internal
 */
export type UnlistedKeys<T, Pairs> = keyof {
  [
    K in keyof Indexed<T> as K extends symbol ? never
      : true extends IsFor<Pairs, K> ? never
      : K
  ]: true;
};

/**
 * Whether a pair is for just these keys.
 *
 * @internal
 */
export type IsFor<Pair, Keys> = Pair extends unknown
  ? [Texts<Keys>, SignedKeys<Pair>] extends [SignedKeys<Pair>, Texts<Keys>]
    ? true
  : false
  : never;

/**
 * The keys that a pair of a test and a description is for.
 *
 * @internal
 */
export type SignedKeys<Pair> = Pair extends readonly unknown[]
  ? Narrowed<Pair[0], string>
  : never;

/**
 * Whether `T` has a signature for those keys, with the described values.
 *
 * @internal
 */
export type HasSignature<Seen, T, Pair> = Pair extends readonly unknown[]
  ? IsExact<Seen, Pair[1], ValuesAt<T, Pair>>
  : never;

/**
 * What the signature that a pair is for holds.
 *
 * @internal
 */
export type ValuesAt<T, Pair> = {
  [K in keyof T as IsFor<Pair, K> extends true ? "at" : never]-?: [T[K]];
} extends { at: [infer Values] } ? Values : never;

/**
 * The members of `T`, by each tag that they have at `Key`.
 *
 * @internal
 */
export type ByTag<T, Key> = {
  [Member in T as Member extends NoObject ? never : Texts<At<Member, Key>>]:
    Member;
};

/** The members of a union that have `Tag` at `Key`. A `keyof` would go through all of them again. */
export type Tagged<T, Key, Tag extends PropertyKey> = ByTag<T, Key> extends
  Record<Tag, infer Members> ? Members : never;
