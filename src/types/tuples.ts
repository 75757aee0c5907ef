import type { Description } from "./description.ts";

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
