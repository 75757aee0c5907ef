import type { First } from "./description.ts";
import type { Describes } from "./phantoms.ts";

/**
 * The type that a builder's result, an annotated description or a schema is for.
 *
 * @example
 * ```ts
 * import type { Infer } from "@scope/tiny-validator";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({ name: t.string(), age: t.optional(t.number()) });
 * const ada: Infer<typeof user> = { name: "Ada" };
 * ```
 */
export type Infer<D> = Read<D, "output">;

/** What a caller may send to be parsed: a key with a default is optional. */
export type InferInput<D> = Read<D, "input">;

/** Before parsing, or after it. */
export type Side = "input" | "output";

/**
 * The type of a schema or a description, by what it carries or else by its shape.
 *
 * @internal
 */
export type Read<D, S extends Side> = "~sends" extends keyof D
  ? Carried<D[Phantoms[S] & keyof D]>
  : ReadOther<D, S>;

/** The member of a builder's result that carries each side. */
export interface Phantoms {
  /** That of `Sends`. */
  input: "~sends";
  /** That of `Describes`. */
  output: "~describes";
}

/** The type that such a member carries. */
export type Carried<Phantom> = Phantom extends () => infer T ? T : never;

/** The type of what is no builder's result. */
export type ReadOther<D, S extends Side> = [D] extends
  [{ readonly "~standard": { readonly types?: infer Types } }]
  ? NonNullable<Types>[S & keyof NonNullable<Types>]
  : "~describes" extends keyof D ? [D] extends [Describes<infer T>] ? T : never
  // The index hides the shape from inference, which would else search all of it for `D`.
  : [ReadShape<D, S>][First<D>];

/** The type of a handwritten description that has no annotation. */
export type ReadShape<D, S extends Side> = D extends readonly unknown[]
  ? ReadItems<D, S>
  : D extends { readonly type: string } ?
      | ReadNode<D, S>
      | (D extends { readonly optional: true } ? undefined : never)
      | (D extends { readonly nullable: true } ? null : never)
      | ([D, S] extends [{ readonly default: unknown }, "input"] ? undefined
        : never)
  // Of the bound `AnyDescription`, nothing is known.
  : typeof Symbol.hasInstance extends keyof D ? unknown
  : ReadFields<D, S>;

/** The types of the kinds that have no parts. */
export interface Leaves {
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
  /** `null`. */
  null: null;
  /** Anything. */
  unknown: unknown;
}

/** The type of a node, flags aside. */
export type ReadNode<D, S extends Side> = D extends
  { type: infer Name extends keyof Leaves } ? Leaves[Name]
  : D extends { type: "literal"; values: readonly (infer Value)[] } ? Value
  : D extends { type: "array"; items: infer Item } ? Read<Item, S>[]
  : D extends { type: "tuple"; items: infer Items } ? ReadTuple<D, Items, S>
  : D extends { type: "object"; fields: infer Given } ?
      & ReadFields<Given, S>
      & (D extends { rest: infer Rest } ? Record<string, Read<Rest, S>>
        : unknown)
  : D extends { type: "record"; values: infer Item }
    ? Record<string, Read<Item, S>>
  : D extends { type: "variant"; key: infer Key; cases: infer Cases }
    ? ReadCases<Key, Cases, S>
  : D extends { type: "union"; of: infer Members } ? ReadMembers<Members, S>
  : D extends { type: "instance"; of: abstract new (...args: never) => infer T }
    ? T
  : D extends { type: "lazy"; get: () => infer Target } ? Read<Target, S>
  : unknown;

/**
 * A tuple of the types of some descriptions.
 *
 * @internal
 */
export type ReadItems<Items, S extends Side> = {
  -readonly [K in keyof Items]: Read<Items[K], S>;
};

/** A tuple node's type, with its optional and further items. */
export type ReadTuple<D, Items, S extends Side> = ReadItems<Items, S> extends
  infer Fixed extends unknown[] ? [
    ...(D extends { required: infer Count } ? OptionalFrom<Fixed, Count>
      : Fixed),
    ...(D extends { rest: infer Rest } ? Read<Rest, S>[] : []),
  ]
  : never;

/** A tuple whose items are optional after the first `Count`. */
export type OptionalFrom<
  Items extends unknown[],
  Count,
  Kept extends unknown[] = [],
> = Kept["length"] extends Count ? [...Kept, ...Partial<Items>]
  : Items extends [infer First, ...infer Others]
    ? OptionalFrom<Others, Count, [...Kept, First]>
  : Kept;

/**
 * The union of the types of some descriptions.
 *
 * @internal
 */
export type ReadMembers<Members, S extends Side> = ReadItems<Members, S> extends
  readonly (infer Member)[] ? Member : never;

/** Whether a field may be absent. `unknown` swallows `undefined`, so it has to say. */
export type MayBeAbsent<D, S extends Side> = IsSolid<D> extends true ? false
  : unknown extends Read<D, S>
    ? [D] extends [{ readonly optional: true }] ? true
    : [D, S] extends [{ readonly default: unknown }, "input"] ? true
    : false
  : undefined extends Read<D, S> ? true
  : false;

/** Whether a node is plainly never absent, which spares the compiler its type. */
export type IsSolid<D> = [keyof D & ("optional" | "default")] extends [never]
  ? "type" extends keyof D
    ? D["type" & keyof D] extends "object" | "array" | "literal" ? true : false
  : false
  : false;

/** The names of the fields that may be absent. */
export type AbsentKeys<Given, S extends Side> = {
  [K in keyof Given]: MayBeAbsent<Given[K], S> extends true ? K : never;
}[keyof Given];

/**
 * The object type that some fields describe.
 *
 * @internal
 */
export type ReadFields<Given, S extends Side, Absent = AbsentKeys<Given, S>> =
  [Absent] extends [never] ? { -readonly [K in keyof Given]: Read<Given[K], S> }
    : Plain<
      & {
        -readonly [K in keyof Given as K extends Absent ? never : K]: Read<
          Given[K],
          S
        >;
      }
      & { -readonly [K in Absent & keyof Given]?: Read<Given[K], S> }
    >;

/**
 * The union that a variant's cases describe, each with its tag.
 *
 * @internal
 */
export type ReadCases<Key, Cases, S extends Side> = {
  [Tag in keyof Cases]: Plain<
    & { [K in Key & string]: `${Tag & (string | number)}` }
    & Read<Cases[Tag], S>
  >;
}[keyof Cases];

/**
 * One object type in place of an intersection, which an editor shows in full.
 *
 * @internal
 */
export type Plain<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;
