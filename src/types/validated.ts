import type { Description } from "./description.ts";
import type { IsOpaque, Primitive } from "./opaque.ts";
import type { Strict } from "./strict.ts";

/**
 * The shape of `T` with every key required and a `boolean` in the place of each
 * primitive. A value of it is a verdict tree: your own check for each field.
 *
 * @example
 * ```ts
 * import type { Validated } from "@scope/tiny-validator";
 *
 * type Post = { title?: string; tags?: string[] };
 * const verdicts: Validated<Post> = { title: true, tags: [true, false] };
 * ```
 */
export type Validated<T> = unknown extends T ? boolean
  : T extends undefined ? never
  : T extends Primitive | null ? boolean
  : T extends readonly unknown[] ? ValidatedArray<T>
  : IsOpaque<T> extends true ? boolean
  : ValidatedMembers<T>;

/**
 * A verdict for each field or tuple element.
 *
 * @internal
 */
export type ValidatedMembers<T> = { [K in keyof T]-?: Validated<T[K]> };

/**
 * Lists are spelt out, since the compiler defers only those when `T` recurs.
 *
 * @internal
 */
export type ValidatedArray<T extends readonly unknown[]> = T[number][] extends T
  ? "0" extends keyof T ? ValidatedMembers<T>
  : T extends unknown[] ? Validated<T[number]>[]
  : readonly Validated<T[number]>[]
  : ValidatedTuple<T>;

/** Likewise pairs and triples, the tuples that usually recur. */
export type ValidatedTuple<T> = T extends [infer A, infer B]
  ? [Validated<A>, Validated<B>]
  : T extends [infer A, infer B, infer C]
    ? [Validated<A>, Validated<B>, Validated<C>]
  : ValidatedMembers<T>;

/**
 * The descriptions of `Strict<T>`. Declare each payload field with `?`, so that
 * the compiler objects to any use before validation; after `validator`, each
 * field is there.
 */
export type CombinedValidated<T> = Description<Strict<T>>;
