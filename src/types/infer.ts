import type { First } from "./description.ts";
import type { Describes } from "./phantoms.ts";

/**
 * The type of the data that a description or a schema gives. A handwritten
 * description needs the annotation `Description<T>` for this to work.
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
export type Infer<D> = { made: Read<D, "output"> }[OnceKnown<D>];

/**
 * The type of a valid input. It differs from `Infer` if there are defaults,
 * converters or transforms. For example, a field with a default is optional.
 */
export type InferInput<D> = { made: Read<D, "input"> }[OnceKnown<D>];

/**
 * `"made"`, once `D` is known. Until then it hides the type that it indexes from inference,
 * which would else search all of that type at every call.
 *
 * @internal
 */
export type OnceKnown<D> = keyof D extends unknown ? "made" : never;

/** Before parsing, or after it. */
export type Side = "input" | "output";

/**
 * The type of a schema or a description, by what it carries or else by its shape.
 *
 * @internal
 */
export type Read<D, S extends Side> = "~sends" extends keyof D
  // Each of a union of builders' results is read by itself.
  ? D extends unknown
    ? keyof D extends ObjectKey | ArrayKey ? ReadContainer<D, S>
    : ReadCarried<D, S>
  : never
  : ReadOther<D, S>;

/** The keys of what `object` gives. */
export type ObjectKey = "type" | "fields" | "~names" | "~describes" | "~sends";

/** The keys of what `array` gives for a node or a schema. */
export type ArrayKey = "type" | "items" | "~array" | "~describes" | "~sends";

/** Where no other builder has added a key to those, the parts are the quicker way to the type. */
export type ReadContainer<D, S extends Side> = "fields" extends keyof D
  ? ReadFields<D["fields"], S>
  : "~array" extends keyof D
    ? "items" extends keyof D ? Read<D["items"], S>[] : never
  : ReadCarried<D, S>;

/** The type that a builder's result carries. */
export type ReadCarried<D, S extends Side> = S extends "input"
  ? "~sends" extends keyof D ? Carried<D["~sends"]> : never
  : "~describes" extends keyof D ? Carried<D["~describes"]>
  : never;

/** The type that a member such as `"~sends"` carries. */
export type Carried<Phantom> = Phantom extends () => infer T ? T : never;

/** The type of what is no builder's result. */
export type ReadOther<D, S extends Side> = "~gives" extends keyof D
  ? "~standard" extends keyof D ? ReadStandard<D["~standard"], S> : never
  : [D] extends [{ readonly "~standard": { readonly types?: infer Types } }]
    ? NonNullable<Types>[S & keyof NonNullable<Types>]
  : "~describes" extends keyof D ? [D] extends [Describes<infer T>] ? T : never
  // Unlike a generic `D`, `Same` has no bound whose endless shapes the compiler would read.
  : [D] extends [infer Same]
  // The index hides the shape from inference, which would else search all of it.
    ? [ReadShape<Same, S>][First<Same>]
  : never;

/** The type that a schema declares under `"~standard"`. */
export type ReadStandard<Props, S extends Side> = "types" extends keyof Props
  ? S extends keyof NonNullable<Props["types"]> ? NonNullable<Props["types"]>[S]
  : never
  : never;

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

/** Whether a node has no key that could let it be absent, which spares the compiler its type. */
export type IsSolid<D> = D extends unknown
  ? keyof D extends ObjectKey | ArrayKey | "values" ? true : false
  : never;

/**
 * The object type that some fields describe. The condition makes an editor show the fields and
 * not this name. Without `NonNullable`,
 * TypeScript 6 and 7 would write a wrong declaration for a generic function.
 *
 * @internal
 */
export type ReadFields<Given, S extends Side> = Given extends unknown ? {
    -readonly [
      K in keyof MarkedKeys<NonNullable<Given>, S> as K & OnceMarked<Given, S>
    ]: Read<NonNullable<Given>[K], S>;
  }
  : never;

/**
 * `unknown`, once the compiler knows which fields may be absent. Until then it keeps the object
 * generic, so that a generic function's declaration does not spell out a guess.
 */
export type OnceMarked<Given, S extends Side> = NeededKeys<Given, S> extends
  unknown ? unknown : never;

/**
 * The keys of some fields in their order, each with a `?` if it may be absent. The compiler
 * sees that they are those of `Given`, and so puts off the rest until a field is used.
 */
export type MarkedKeys<Given, S extends Side> =
  & OptionalKeys<Given>
  & KeysAsIn<
    OptionalKeys<Given> & Record<NeededKeys<Given, S>, unknown>,
    keyof Given
  >;

/** An object that may have any key of `Given`. */
export type OptionalKeys<Given> = { [K in keyof Given]?: unknown };

/** An object with these keys, each with a `?` where `Model` has one. */
export type KeysAsIn<Model, Keys extends keyof Model> = {
  [K in Keys]: unknown;
};

/** The names of the fields that have to be there. The compiler remembers what a condition gives. */
export type NeededKeys<Given, S extends Side> = S extends unknown ? {
    [K in keyof Given]-?: MayBeAbsent<Given[K], S> extends true ? never : K;
  }[keyof Given]
  : never;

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
