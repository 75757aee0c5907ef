// The types of data as JSON has it: on the way out, and on the way in.
import type { HostInstance, IsOpaque, Primitive } from "./opaque.ts";

/** Any value that JSON can carry. */
export type JsonValue =
  | string
  | number
  | boolean
  | null
  | JsonValue[]
  | { [key: string]: JsonValue };

/**
 * The classes whose instances are text in JSON.
 *
 * @internal
 */
export type WrittenAsText =
  | Date
  | Uint8Array
  | HostInstance<"URL">
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/**
 * The JSON that `asJson` makes of a `T`. A `Date` or a `bigint` is a string there, a `Set`
 * is an array, and a `Map` is an object or a list of entries.
 *
 * @example
 * ```ts
 * import type { Json } from "@scope/tiny-validator";
 *
 * type Visit = { at: Date; rooms: Set<number> };
 * const sent: Json<Visit> = { at: "2027-02-28T09:30:00.000Z", rooms: [7] };
 * ```
 */
export type Json<T> = unknown extends T ? JsonValue
  : T extends bigint ? bigint extends T ? string : `${T}`
  : T extends Primitive | null | undefined ? T
  : T extends WrittenAsText ? string
  : T extends ReadonlyMap<infer Key, infer Item> ? JsonMap<Key, Item>
  : T extends ReadonlySet<infer Item> ? Json<Item>[]
  : T extends readonly (infer Item)[]
    ? Item[] extends T ? Json<Item>[] : JsonFields<T>
  : JsonFields<T>;

/**
 * Each field of an object, or each item of a tuple, as JSON.
 *
 * @internal
 */
export type JsonFields<T> = { -readonly [K in keyof T]: Json<T[K]> };

/**
 * A `Map` as JSON. Keys that can be listed need not all be there.
 *
 * @internal
 */
export type JsonMap<Key, Item> = [Key] extends [string]
  ? string extends Key ? { [key: string]: Json<Item> }
  : { [K in Key]?: Json<Item> }
  : [Json<Key>, Json<Item>][];

/**
 * The JSON of a description's data. If a codec sends another type than its data has, only
 * the description's input tells which.
 *
 * @internal
 */
export type JsonOf<T, Input> = [T] extends [Input] ? Json<T> : Json<Input>;

/**
 * `T`, or the same with read-only lists and collections, which encoding takes as well.
 *
 * @internal
 */
export type Readable<T> = unknown extends T ? T
  : T extends Primitive | null | undefined ? T
  : T extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Key, Readable<Item>>
  : T extends ReadonlySet<infer Item> ? ReadonlySet<Readable<Item>>
  : T extends readonly (infer Item)[]
    ? Item[] extends T ? readonly Readable<Item>[]
    : { readonly [K in keyof T]: Readable<T[K]> }
  : IsOpaque<T> extends true ? T
  : { [K in keyof T]: Readable<T[K]> };

/**
 * Marks what `asJson` gives.
 *
 * @internal
 */
export declare class Encodes {
  /** Never present at run time. */
  "~encodes"?(): void;
}

/**
 * What may be sent for a `T` that `describe` has described. `IsJson` says whether
 * `--json` was given. `Defaults` has `pairs` of an object type and its fields with a default.
 */
export type Sent<T, IsJson, Defaults = never> = unknown extends T ? T
  : T extends bigint ? IsJson extends true ? T | string | number : T
  : T extends Primitive | null | undefined ? T
  : T extends WrittenAsText ? IsJson extends true ? T | string : T
  : T extends ReadonlyMap<infer Key, infer Item> ?
      | ReadonlyMap<Sent<Key, IsJson, Defaults>, Sent<Item, IsJson, Defaults>>
      | (IsJson extends true ?
          | { [key: string]: Sent<Item, IsJson, Defaults> }
          | [Sent<Key, IsJson, Defaults>, Sent<Item, IsJson, Defaults>][]
        : never)
  : T extends ReadonlySet<infer Item> ?
      | ReadonlySet<Sent<Item, IsJson, Defaults>>
      | (IsJson extends true ? Sent<Item, IsJson, Defaults>[] : never)
  : T extends readonly (infer Item)[]
    ? Item[] extends T ? T extends unknown[] ? Sent<Item, IsJson, Defaults>[]
      : readonly Sent<Item, IsJson, Defaults>[]
    : SentFields<T, IsJson, Defaults>
  : IsOpaque<T> extends true ? T
  : WithOptionalKeys<SentFields<T, IsJson, Defaults>, DefaultKeys<T, Defaults>>;

/**
 * The same for each field of an object, or each item of a tuple.
 *
 * @internal
 */
export type SentFields<T, IsJson, Defaults> = {
  [K in keyof T]: Sent<T[K], IsJson, Defaults>;
};

/**
 * The fields of the object `T` that have a default.
 *
 * @internal
 */
export type DefaultKeys<T, Defaults> = Defaults extends { pairs: infer Pairs }
  ? KeysAmong<T, Pairs>
  : never;

/**
 * The same, for each of those pairs.
 *
 * @internal
 */
export type KeysAmong<T, Pair> = Pair extends [infer Owner, infer Keys]
  ? [T, Owner, keyof T, keyof Owner] extends [Owner, T, keyof Owner, keyof T]
    ? Keys
  : never
  : never;

/**
 * `T` with those fields optional.
 *
 * @internal
 */
export type WithOptionalKeys<T, Keys> = [Keys] extends [never] ? T
  :
    & { [K in keyof T as K extends Keys ? never : K]: T[K] }
    & { [K in keyof T as K extends Keys ? K : never]?: T[K] | undefined };
