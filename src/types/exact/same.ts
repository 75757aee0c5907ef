// Whether what a description stands for is the same as a type.
import type { Primitive } from "../opaque.ts";

/**
 * What a node stands for. As members of a union, these stay apart where `string`
 * would swallow a literal.
 *
 * @internal
 */
export interface Found<T> {
  /** The type. */
  type: T;
}

/**
 * The same for the members of a type that a node has matched; `false` for none.
 *
 * @internal
 */
export type FoundSome<Members> = [Members] extends [never] ? false
  : Found<Members>;

/**
 * Whether all nodes have found something, and with `Flags` that is all of `T`.
 *
 * @internal
 */
export type Covers<Results, Flags, T> = false extends Results ? false
  : IsSame<Results["type" & keyof Results] | Flags, T>;

/**
 * Whether two types are one. The compiler sees that at once.
 *
 * @internal
 */
export type IsIdentical<A, B> = (<G>() => G extends A ? 1 : 0) extends
  (<G>() => G extends B ? 1 : 0) ? true : false;

/**
 * Whether the same data has both types.
 *
 * @internal
 */
export type IsSame<Described, T> = IsIdentical<Described, T> extends true ? true
  : [Described] extends [T]
    ? [Uncovered<T, Described>] extends [never]
      ? [FieldNames<T>] extends [FieldNames<Described>] ? true : false
    : false
  : false;

/**
 * The members of `T` that data could have, and that are not described.
 *
 * @internal
 */
export type Uncovered<T, Described> = T extends Described ? never
  : T extends void ? undefined extends Described ? never : T
  : IsImpossible<T> extends true ? never
  : T extends Primitive ? T
  : [Extract<Unboxed<T>, Described>] extends [never] ? T
  : never;

/**
 * The primitive that data has for an object type such as `String` or `Omit<string, "a">`.
 *
 * @internal
 */
export type Unboxed<T> = "charCodeAt" extends keyof T ? string
  : "toPrecision" extends keyof T ? number
  : never;

/**
 * The keys of the objects among `T`. Assignability overlooks an optional one.
 *
 * @internal
 */
export type FieldNames<T> = T extends Primitive | readonly unknown[] ? never
  : [Unboxed<T>] extends [never] ? keyof T
  : never;

/**
 * Whether `T` is a primitive or an array, and at once an object with fields.
 *
 * @internal
 */
export type IsImpossible<T> = T extends Primitive | readonly unknown[]
  ? [Exclude<keyof T, KeysOfValues | BrandName>] extends [never]
    ? T extends Primitive ? IsMixed<T> : false
  : true
  : false;

/**
 * The same for a primitive whose added fields have the names of built-in ones.
 *
 * @internal
 */
export type IsMixed<T> = T extends object ? [
    Extract<string | number | bigint, T> | Exclude<keyof T, KeysOfValues>,
  ] extends [never] ? true : false
  : false;

/**
 * The keys that primitives, arrays and tuples have by themselves.
 *
 * @internal
 */
export type KeysOfValues =
  | keyof string
  | keyof number
  | keyof bigint
  | keyof unknown[]
  | `${number}`;

/**
 * The usual keys of a brand.
 *
 * @internal
 */
export type BrandName =
  | symbol
  | `${"_" | "~"}${string}`
  | `${string}${"brand" | "Brand"}${string}`;
