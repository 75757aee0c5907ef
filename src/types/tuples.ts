import type { Description, IsUnion } from "./description.ts";

/** One description for each element of a tuple. A `?` needs no flag. */
export type TupleElements<T> = {
  readonly [K in keyof T]-?:
    | Description<T[K]>
    | (undefined extends T[K] ? Description<Required<T>[K]> : never);
};

/** Whether `T` is an array of any length, with nothing else to it. */
export type IsList<T extends readonly unknown[]> = "0" extends keyof T ? false
  : T[number][] extends T ? true
  : false;

/** The element descriptions that fit the array type `T`. */
export type Elements<T extends readonly unknown[]> = IsList<T> extends true
  ? readonly Description<T[number]>[]
  : TupleElements<T>;

/**
 * Has `true` if tuples stand right within one another for many levels, as in
 * `type T = [T?]`. The compiler works out their bare forms at once, and would not end.
 */
export type IsTooDeep<T, Levels extends unknown[] = []> = IsUnion<T> extends
  true ? false
  : T extends readonly unknown[] ? IsList<T> extends true ? false
    : Levels["length"] extends 12 ? true
    : {
      [K in keyof T]-?: IsTooDeep<Required<T>[K], [...Levels, unknown]>;
    }[number]
  : false;

/** `T` without its first element, be that optional or not. */
export type Tail<T> = T extends readonly [unknown?, ...infer Others] ? Others
  : [];

/** The description of the `...B[]` at the end of `T`, if it has one. */
export type RestOf<T extends readonly unknown[]> = "0" extends keyof T
  ? RestOf<Tail<T>>
  : IsList<T> extends true ? Description<T[number]>
  : never;

/** The lengths at which `T` may end, up to the last of its fixed elements. */
export type Lengths<
  T extends readonly unknown[],
  Passed extends unknown[] = [],
> =
  | ([] extends T ? Passed["length"] : never)
  | ("0" extends keyof T ? Lengths<Tail<T>, [...Passed, unknown]> : never);
