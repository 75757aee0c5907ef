// The proof of what `describe` writes. `Description<T>` lists every way to describe
// some of `T`. This goes from the one description that is there to the type, which
// costs far less, and shows that it describes all of `T`.
import type { Infer } from "../infer.ts";
import type { Primitive } from "../opaque.ts";
import type { At } from "../trusted.ts";
import type { Collections, Instances } from "./classes.ts";
import type { Lists, Tuples } from "./lists.ts";
import type { Objects, Records, Signatures, Tagged } from "./objects.ts";
import type { Covers, Found, FoundSome, IsIdentical } from "./same.ts";

/**
 * Whether `D` describes `T`, no more and no less. `Seen` are the pairs of a
 * recursive part and a type that are being compared further up.
 *
 * @internal
 */
export type IsExact<Seen, D, T> = D extends PlainLeaf
  ? IsLeaf<Primitives[D["type"]], keyof D, T> extends true ? true : false
  : Covers<Find<Seen, D, T>, D extends Unproven ? FlagsOf<keyof D> : never, T>;

/**
 * Most nodes are of this sort.
 *
 * @internal
 */
export interface PlainLeaf extends Unproven {
  /** The kind of node. */
  readonly type: keyof Primitives;
  /** It has no rule, which might narrow it. */
  readonly valid?: never;
  /** It stands for no brand. */
  readonly trusted?: never;
}

/**
 * A long form that carries no type of its own.
 *
 * @internal
 */
export interface Unproven {
  /** The kind of node. */
  readonly type: string;
  /** As in `Describes`. */
  readonly "~describes"?: never;
}

/**
 * Each node has a type of its own, but these arguments recur, and so are cached.
 *
 * @internal
 */
export type IsLeaf<Checked, Keys, T> = Covers<Found<Checked>, FlagsOf<Keys>, T>;

/**
 * What the flags among a node's keys let pass.
 *
 * @internal
 */
export type FlagsOf<Keys> =
  | ("optional" extends Keys ? undefined : never)
  | ("nullable" extends Keys ? null : never);

/**
 * What `D` stands for among the members of `T`, flags aside; `false` for a node that
 * stands for nothing there. `Tag` is the field that a variant's case leaves out.
 *
 * @internal
 */
export type Find<Seen, D, T, Tag = never> = D extends Unproven
  ? FindByKind<Seen, D["type"], D, T, Tag>
  : "~describes" extends keyof D ? Found<Infer<D>>
  : D extends readonly unknown[] ? FoundSome<Tuples<Seen, T, { items: D }>>
  : FoundSome<Objects<Seen, T, D, unknown, Tag>>;

/**
 * The same for a long form. The most frequent kinds come first.
 *
 * @internal
 */
export type FindByKind<Seen, Kind, D, T, Tag> = Kind extends keyof Primitives
  ? FindPrimitive<D, Narrowed<At<D, "valid">, Primitives[Kind]>, T>
  : Kind extends "lazy"
    ? At<D, "get"> extends () => infer Target ? Find<Seen, Target, T, Tag>
    : false
  : Kind extends "object" ? FoundSome<Objects<Seen, T, At<D, "fields">, D, Tag>>
  : Kind extends "literal" ? FindLiteral<D, At<At<D, "values">, number>, T>
  : Kind extends "array" ? FoundSome<Lists<Seen, T, D>>
  : Kind extends "union" ? FindEach<Seen, At<D, "of">, T, Tag>
  : Kind extends "record" ? FoundSome<Records<Seen, T, D>>
  : Kind extends "variant" ? FindCases<Seen, At<D, "cases">, T, At<D, "key">>
  : Kind extends "tuple" ? FoundSome<Tuples<Seen, T, D>>
  : Kind extends "instance" ? FoundSome<Instances<T, D>>
  : Kind extends "map" | "set" ? FoundSome<Collections<Seen, T, D>>
  : Kind extends "again"
    ? At<D, "get"> extends () => infer Target
      ? FoundSome<Recurring<Seen, Target, T>>
    : false
  : Kind extends "signatures" ? FoundSome<Signatures<Seen, T, D>>
  // deno-lint-ignore ban-types -- it stands for any function or class
  : Kind extends "function" ? FoundSome<Extract<T, Function>>
  : false;

/**
 * The types of the kinds that have no parts.
 *
 * @internal
 */
export interface Primitives {
  /** A string. */
  string: string;
  /** A number. */
  number: number;
  /** A boolean. */
  boolean: boolean;
  /** A bigint. */
  bigint: bigint;
  /** A symbol. */
  symbol: symbol;
  /** Anything. */
  unknown: unknown;
}

/**
 * `Checked`, or what a node's rules prove a string to be.
 *
 * @internal
 */
export type Narrowed<Rules, Checked> = [Rules] extends [never] ? Checked
  : Rules extends readonly [infer First, ...infer Others]
    ? Narrowed<Others, Narrowed<First, Checked>>
  : Rules extends ((text: string) => text is infer Text extends string)
    ? Text & Checked
  : Checked;

/**
 * A node that is trusted stands for the brands of its primitive too.
 *
 * @internal
 */
export type FindPrimitive<D, Checked, T> = "trusted" extends keyof D
  ? FoundSome<Extract<T, Checked>>
  : Found<Checked>;

/**
 * A string may be the value of an enum's member, which then needs no import.
 *
 * @internal
 */
export type FindLiteral<D, Values, T> = [Values] extends [T] ? Found<Values>
  : Values extends T ? Found<Values>
  : "trusted" extends keyof D ? FoundSome<Extract<T, Values>>
  : FoundSome<Exclude<Extract<T, Values & Primitive>, object>>;

/**
 * What each of a list of descriptions stands for.
 *
 * @internal
 */
export type FindEach<Seen, List, T, Tag, Position = keyof List & `${number}`> =
  Position extends keyof List ? Find<Seen, List[Position], T, Tag> : never;

/**
 * What each case stands for among the members with its tag.
 *
 * @internal
 */
export type FindCases<
  Seen,
  Cases,
  T,
  Key,
  Tags = keyof Cases,
  Tag extends keyof Cases = keyof Cases,
> = Tag extends unknown
  ? WithListedTags<Find<Seen, Cases[Tag], Tagged<T, Key, Tag>, Key>, Key, Tags>
  : never;

/**
 * A member that has gained a tag is no longer covered by its old cases.
 *
 * @internal
 */
export type WithListedTags<Result, Key, Tags> = Result extends
  Found<infer Member> ? [At<Member, Key>] extends [Tags] ? Result : false
  : false;

/**
 * The members of `T` that a recursive part describes. A pair that is met again fits,
 * if all on the way there has.
 *
 * @internal
 */
export type Recurring<Seen, D, T> = T extends unknown
  ? true extends IsAmong<[D, T], Seen> ? T
  : Find<Seen | [D, T], D, T> extends false ? never
  : T
  : never;

/**
 * Has `true` if `Pair` is one of `Seen`.
 *
 * @internal
 */
export type IsAmong<Pair, Seen> = Seen extends unknown ? IsIdentical<Pair, Seen>
  : never;
