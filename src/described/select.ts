// How a written module names a type that its source does not export.
import type { NoObject, Texts } from "../types/exact/objects.ts";
import type { IsImpossible } from "../types/exact/same.ts";
import type { Primitive } from "../types/opaque.ts";
import type { At } from "../types/trusted.ts";

/** The members of a type that data can have, but for `null` and `undefined`. */
export type Possible<T> = T extends null | void ? never
  : IsImpossible<T> extends true ? never
  : T;

/** The objects of a union that have all of the keys `Has`, and none of `Lacks`. */
export type Having<T, Has = never, Lacks = never> = T extends NoObject ? never
  : [Has] extends [Texts<keyof T>]
    ? [Lacks & Texts<keyof T>] extends [never] ? T : never
  : never;

/** The keys of a `Map`. */
export type MapKey<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : never;

/** The values of a `Map`, or the items of anything else that is iterable. */
export type Content<T> = T extends ReadonlyMap<unknown, infer Value> ? Value
  : T extends Iterable<infer Item> ? Item
  : never;

/** The item of a tuple at a place from its end, which is 1. Its rest has one place. */
export type FromEnd<T, Place, Passed extends unknown[] = [unknown]> = T extends
  readonly [...infer Before, infer Last] ? Passed["length"] extends Place ? Last
  : FromEnd<Before, Place, [...Passed, unknown]>
  : T extends readonly [unknown, ...infer After] ? FromEnd<After, Place, Passed>
  : At<T, number>;

/** What those members of a union that have a key hold there. */
export type Below<T, Key> = T extends Primitive ? never
  : Key extends keyof T ? T[Key]
  : never;
