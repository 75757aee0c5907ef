import type { IsOpaque, Primitive } from "./opaque.ts";

/**
 * `T` with every `?` and `undefined` removed, at every depth. `null` stays, and
 * so do primitives, functions and built-ins such as `Date`.
 *
 * @example
 * ```ts
 * import type { Strict } from "@scope/tiny-validator";
 *
 * type Stop = { id?: number; note?: string | null };
 * const stop: Strict<Stop> = { id: 1, note: null };
 * ```
 */
export type Strict<T> = unknown extends T ? T
  : T extends undefined ? never
  : T extends Primitive | null ? T
  : T extends readonly unknown[] ? StrictArray<T>
  : IsOpaque<T> extends true ? T
  : StrictMembers<T>;

/**
 * Each field or tuple element made required and strict.
 *
 * @internal
 */
export type StrictMembers<T> = { [K in keyof T]-?: Strict<T[K]> };

/**
 * Lists are spelt out, since the compiler defers only those when `T` recurs.
 *
 * @internal
 */
export type StrictArray<T extends readonly unknown[]> = T[number][] extends T
  ? "0" extends keyof T ? StrictMembers<T>
  : T extends unknown[] ? Strict<T[number]>[]
  : readonly Strict<T[number]>[]
  : StrictTuple<T>;

/** Likewise pairs and triples, the tuples that usually recur. */
export type StrictTuple<T> = T extends [infer A, infer B]
  ? [Strict<A>, Strict<B>]
  : T extends [infer A, infer B, infer C] ? [Strict<A>, Strict<B>, Strict<C>]
  : StrictMembers<T>;
