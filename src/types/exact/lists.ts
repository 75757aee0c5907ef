// The members of a type that an array or a tuple node describes exactly.
import type { Primitive } from "../opaque.ts";
import type { At } from "../trusted.ts";
import type { IsExact } from "./nodes.ts";

/**
 * Those that an array node describes.
 *
 * @internal
 */
export type Lists<Seen, T, D> = T extends Primitive | null | void ? never
  : IsList<T, D> extends true
    ? IsExact<Seen, At<D, "items">, ItemOf<T>> extends true ? T : never
  : never;

/**
 * Whether an array of any length is a `T`, or is trusted to be one.
 *
 * @internal
 */
export type IsList<T, D> = "0" extends keyof T ? false
  : never[] extends T ? true
  : "trusted" extends keyof D ? T extends readonly unknown[] ? true : false
  : false;

/**
 * What an array has to hold to be a `T`.
 *
 * @internal
 */
export type ItemOf<T> = T extends ArrayLike<unknown> ? T[number]
  : T extends Iterable<infer Item> ? Item
  : unknown;

/**
 * Those that a tuple node describes.
 *
 * @internal
 */
export type Tuples<Seen, T, D> = T extends readonly unknown[]
  ? "rest" extends keyof D ? "last" extends keyof D ? PlainTuples<Seen, T, D>
    : IsFilledList<Seen, T, D> extends true ? T
    : PlainTuples<Seen, T, D>
  : PlainTuples<Seen, T, D>
  : never;

/**
 * The same for a type that is written as a tuple.
 *
 * @internal
 */
export type PlainTuples<Seen, T, D> = HasLengths<T, D> extends true
  ? false extends HasItems<Seen, T, At<D, "items">> ? never
  : "rest" extends keyof D
    ? HasEnd<Seen, After<T, At<D, "items">>, At<D, "rest">, LastOf<D>> extends
      true ? T
    : never
  : T
  : never;

/**
 * The descriptions of the items after a tuple's rest.
 *
 * @internal
 */
export type LastOf<D> = "last" extends keyof D ? At<D, "last"> : [];

/**
 * Whether `T` has just the lengths that the node lets pass.
 *
 * @internal
 */
export type HasLengths<T, D> = T extends Readonly<Outline<D, unknown>>
  ? Outline<D, never> extends T ? true
  : "trusted" extends keyof D ? true
  : false
  : false;

/**
 * Whether `T` is an array with fields for its first items, as `U[] & { 0: U }` is, and
 * the node describes it.
 *
 * @internal
 */
export type IsFilledList<Seen, T, D> = Outline<D, never> extends T
  ? false extends HasFirstItems<Seen, T, At<D, "items">> ? false
  : IsExact<Seen, At<D, "rest">, At<T, number>>
  : false;

/**
 * For each listed item, whether `T` has a required field that its description fits.
 *
 * @internal
 */
export type HasFirstItems<
  Seen,
  T,
  Items,
  Position = keyof Items & `${number}`,
> = Position extends keyof Items
  ? T extends Record<Position, infer Item>
    ? IsExact<Seen, Items[Position], Item>
  : false
  : false;

/**
 * A tuple with the lengths of the node, that holds an `Item` at each place.
 *
 * @internal
 */
export type Outline<D, Item> = [
  ...Start<At<D, "items">, At<D, "required">, Item>,
  ...("rest" extends keyof D ? Item[] : []),
  ...Start<LastOf<D>, never, Item>,
];

/**
 * An `Item` for each of `Items`. Those after the first `Count` are optional.
 *
 * @internal
 */
export type Start<Items, Count, Item, Done extends unknown[] = []> =
  Done["length"] extends Count
    ? [...Done, ...Partial<Start<Items, never, Item>>]
    : Items extends readonly [unknown, ...infer Others]
      ? Start<Others, Count, Item, [...Done, Item]>
    : Done;

/**
 * For each listed item, whether its description fits.
 *
 * @internal
 */
export type HasItems<Seen, T, Items, Position = keyof Items & `${number}`> =
  Position extends keyof Items & keyof T
    ? IsExact<Seen, Items[Position], T[Position]>
    : false;

/**
 * `T` less one item for each of `Items`.
 *
 * @internal
 */
export type After<T, Items> = Items extends readonly [unknown, ...infer Others]
  ? T extends readonly [unknown?, ...infer Left] ? After<Left, Others> : never
  : T;

/**
 * Whether `T` is a list that `Rest` describes, and then the items of `Last`.
 *
 * @internal
 */
export type HasEnd<Seen, T, Rest, Last> = Last extends
  readonly [...infer Others, infer Final]
  ? T extends readonly [...infer Before, infer Item]
    ? IsExact<Seen, Final, Item> extends true
      ? HasEnd<Seen, Before, Rest, Others>
    : false
  : false
  : IsExact<Seen, Rest, At<T, number>>;
