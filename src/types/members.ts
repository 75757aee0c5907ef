import type { Description } from "./description.ts";
import type { NeedsOptional, UnknownNode } from "./nodes.ts";
import type { Selected, WholeCase } from "./unions.ts";

/**
 * Whether `Key` stands for many keys, as that of an index signature does.
 *
 * @internal
 */
export type IsIndex<Key extends PropertyKey> = Record<never, never> extends
  Record<Key, true> ? true : false;

/** `T` without its index signatures. */
export type Named<T> = {
  [K in keyof T as IsIndex<K> extends true ? never : K]: T[K];
};

/** The keys of the index signatures of `T`. */
export type IndexKeys<T> = keyof {
  [K in keyof T as IsIndex<K> extends true ? K : never]: true;
};

/**
 * A field's description. Symbol keys are never read, so none fits them.
 *
 * @internal
 */
export type Field<T, K extends keyof T> = K extends symbol ? never
  : Record<never, never> extends Pick<T, K>
    ? OptionalField<T[K]> | InheritedField<T, K>
  : Description<T[K]>;

/** Every object has a `constructor`, so such a field may only seem to be optional. */
export type InheritedField<T, K extends keyof T> = K extends
  keyof typeof Object.prototype ? Description<T[K]>
  : never;

/** `unknown` swallows `undefined`, so its `?` has to be carried by hand. */
export type OptionalField<T> = unknown extends T
  ? UnknownNode<T, undefined> & NeedsOptional
  : Description<T | undefined>;

/**
 * One description for each field of `T`. Annotate with it to share fields
 * between descriptions.
 *
 * @example
 * ```ts
 * import type { Description, Fields } from "@scope/tiny-validator";
 *
 * type User = { name: string };
 * const user: Fields<User> = { name: { type: "string" } };
 *
 * const post: Description<{ author: User; editor?: User }> = {
 *   author: user,
 *   editor: { type: "object", fields: user, optional: true },
 * };
 * ```
 */
export type Fields<T> = {
  readonly [K in keyof T as IsIndex<K> extends true ? never : K]-?: Field<T, K>;
};

/** The keys at which every member of `T` holds string literals. */
export type TagKeys<T, K extends keyof T = keyof T> = K extends string
  ? [T[K]] extends [string] ? true extends IsOpenTag<T[K]> ? never : K : never
  : never;

/** Whether `Tag` is a type of strings that no list of cases could cover. */
export type IsOpenTag<Tag> = Tag extends string ? IsIndex<Tag> : never;

/** The members of `T` that `Tag` selects, without the tag's field. */
export type CaseOf<T, Key extends keyof T, Tag> = T extends unknown
  ? Tag extends T[Key] ? { [K in keyof T as Exclude<K, Key>]: T[K] } : never
  : never;

/** One description for each tag that `T` has at `Key`. */
export type Cases<T, Key extends keyof T> = {
  readonly [Tag in T[Key] & string]-?:
    | Description<CaseOf<T, Key, Tag>>
    | WholeCase<Selected<T, Key, Tag>>;
};
