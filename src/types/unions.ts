import type {
  Description,
  NullNode,
  Tagged,
  ValueNodes,
} from "./description.ts";
import type { CaseOf, TagKeys } from "./members.ts";
import type {
  BaseNode,
  Expects,
  NeedsNullable,
  NeedsOptional,
  ProvenNode,
  UnionNode,
} from "./nodes.ts";
import type { Primitive } from "./opaque.ts";
import type { Allows, ByStructure } from "./phantoms.ts";
import type { ListWith, RuleResult } from "./rule.ts";
import type { StandardProps } from "./schema.ts";

/** A union node. It has each flag that `T` asks for, or a member that has. */
export type UnionNodes<T, V> =
  & UnionNode<T, V>
  & (null extends T ? NeedsNullable | HasNullMember : unknown)
  & (undefined extends T ? NeedsOptional | HasOptionalMember : unknown);

/** A union that leaves `null` to a member. */
export interface HasNullMember {
  /** Where the flag is set, the compiler need not look at the members again. */
  readonly nullable?: false;
  /** The members' descriptions. */
  readonly of: ListWith<PassesNull, unknown>;
}

/** A union that leaves `undefined` to a member. */
export interface HasOptionalMember {
  /** Where the flag is set, the compiler need not look at the members again. */
  readonly optional?: false;
  /** The members' descriptions. */
  readonly of: ListWith<PassesUndefined, unknown>;
}

/** A schema whose data may be an `Empty`. */
export interface SchemaThatGives<Empty> {
  /** As a schema has it. */
  readonly "~standard": object;
  /** As in `Schema`. */
  readonly "~gives"?: (data: Empty) => void;
}

/** The nodes that let `null` pass. */
export type PassesNull =
  | NeedsNullable
  | { readonly type: "null" }
  | SchemaThatGives<null>
  | { readonly type: "lazy"; readonly get: () => PassesNull }
  | { readonly type: "union"; readonly of: ListWith<PassesNull, unknown> };

/** The nodes that let `undefined` pass. */
export type PassesUndefined =
  | NeedsOptional
  | SchemaThatGives<undefined>
  | { readonly type: "lazy"; readonly get: () => PassesUndefined }
  | { readonly type: "union"; readonly of: ListWith<PassesUndefined, unknown> };

/** Describes some part of `T`, whose part without null and undefined is `V`. */
export type Member<T, V> =
  | Piece<T, Exclude<V, Primitive>>
  | Group<T, Extract<V, string>>
  | Group<T, Extract<V, number>>
  | Group<T, Extract<V, boolean>>
  | Group<T, Extract<V, bigint>>
  | Group<T, Extract<V, symbol>>
  | Group<T, Extract<V, Primitive>>
  | Group<T, Tagged<V>>
  | (null extends T ? NullNode<null> | NullNode<T> : never)
  | SomeLiterals<T, Extract<V, Primitive>>
  | SomeMembers<T, V>
  | SomeLazy<T, V>
  | SomeSchema<T, V>
  | SomeVariants<T, Tagged<V>>
  | Expects<T>
  | ([V] extends [Primitive] ? never : ProvenNode<T, V>);

/** The descriptions of each member of `V`. */
export type Piece<T, V> = V extends unknown ? Group<T, V> : never;

/** The descriptions of `V` as a whole, also with the flags that `T` allows. */
export type Group<T, V> = [V] extends [never] ? never
  :
    | Description<V>
    | ([Extract<T, null | undefined>] extends [never] ? never
      : ValueNodes<V | Extract<T, null | undefined>, V>);

/** A rule for `V` or for a part of it: a method's parameter may be narrower. */
export type PartRule<V> = { rule(value: V): RuleResult }["rule"];

/** What `valid` takes in a node for any part of `V`. */
export type PartRules<V> = PartRule<V> | readonly PartRule<V>[];

/** Some of the literals of `V`. */
export interface SomeLiterals<T, V>
  extends BaseNode<T, PartRules<V>>, Allows<Extract<V, string>> {
  /** The kind of node. */
  readonly type: "literal";
  /** The values that pass. */
  readonly values: readonly V[];
}

/** The keys of a union node. */
export interface Members<T, V> {
  /** The kind of node. */
  readonly type: "union";
  /** The members' descriptions. */
  readonly of: readonly Member<T, V>[];
}

/** A union within a union. */
export interface SomeMembers<T, V>
  extends BaseNode<T, PartRules<V>>, Members<T, V> {}

/** The keys of a lazy node that stands for a member. */
export interface LazyMember<T, V> {
  /** The kind of node. */
  readonly type: "lazy";
  /** Gives the description. It is called on first use. */
  readonly get: () => Member<T, V>;
}

/** A lazy node within a union. */
export interface SomeLazy<T, V>
  extends BaseNode<T, PartRules<V>>, LazyMember<T, V> {}

/**
 * A schema within a union.
 *
 * @internal
 */
export declare class SomeSchema<T, V> extends BaseNode<T, PartRules<V>> {
  /** At run time a schema is a lazy node. */
  readonly type?: "lazy";
  /** As a schema has it. */
  readonly "~standard": StandardProps<T, unknown>;
}

/** The keys at which any member of `V` holds string literals. */
export type AnyTagKeys<V> = V extends unknown ? TagKeys<V> : never;

/** The members of `V` that have string literals at `Key`. */
export type TaggedAt<V, Key> = V extends unknown
  ? Key extends TagKeys<V> ? V : never
  : never;

/** One variant node for each field that could tell some members of `V` apart. */
export type SomeVariants<T, V, Key = AnyTagKeys<V>> = Key extends unknown
  ? SomeCases<T, V, Key>
  : never;

/** A variant within a union, which may leave cases to the other members. */
export interface SomeCases<T, V, Key>
  extends BaseNode<T, PartRules<V>>, Allows<TagsOf<TaggedAt<V, Key>, Key>> {
  /** The kind of node. */
  readonly type: "variant";
  /** The field that holds the tag. */
  readonly key: Key;
  /** For some tags, the description of the other fields. */
  readonly cases: PartialCases<TaggedAt<V, Key>, Key>;
}

/** The tags that `V` has at `Key`. */
export type TagsOf<V, Key> = V[Key & keyof V] & string;

/** For some of the tags, a description of some of the members that have it. */
export type PartialCases<V, Key> = {
  readonly [Tag in TagsOf<V, Key>]?:
    | AnyPart<CaseOf<V, Key & keyof V, Tag>>
    | SomeLazy<
      Selected<V, Key & keyof V, Tag>,
      Selected<V, Key & keyof V, Tag>
    >;
};

/** The descriptions of any part of `V`, which has no null or undefined. */
export type AnyPart<V> = Member<V, V>;

/** The members of `V` that `Tag` selects. */
export type Selected<V, Key extends keyof V, Tag> = V extends unknown
  ? Tag extends V[Key] ? V : never
  : never;

/** A case that refers to the description of a member, tag and all. */
export interface WholeCase<V> extends ByStructure<V>, LazyWhole<V> {}

/** The keys of such a case. */
export interface LazyWhole<V> {
  /** The kind of node. */
  readonly type: "lazy";
  /** Gives the description. It is called on first use. */
  readonly get: () => Description<V>;
}
