import type { Description, InferredFrom } from "../types/description.ts";
import type {
  Infer,
  InferInput,
  OnceKnown,
  ReadFields,
} from "../types/infer.ts";
import type { Issue } from "../types/issue.ts";
import type { AsText, Describes, Lists, Sends } from "../types/phantoms.ts";
import type { Predicate, Rule, RuleResult } from "../types/rule.ts";

/**
 * What a builder takes: any description, or one of our schemas. Use it as the bound of a
 * function that takes any of them.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const pageOf = <Item extends t.AnyDescription>(item: Item) =>
 *   t.object({ items: t.array(item), total: t.number() });
 *
 * const names = t.schema(pageOf(t.string())).parse({ items: ["Ada"], total: 1 });
 * ```
 */
export type Part = object & {
  readonly [Symbol.hasInstance]?:
    "a builder has to be called, as in t.string()";
  // Neither an asynchronous schema fits this, nor one of another library.
  readonly "~standard"?: {
    validate(input: unknown): { issues?: Issue[] | undefined };
  };
};

/**
 * A builder's result of which only the types are known. To the compiler it is a lazy
 * node, which it has no need to look into until it is held against a `Description`.
 *
 * @internal
 */
export declare class Described<in out T, out Input> {
  /** For the compiler. The node may be of any kind. */
  readonly type: "lazy";
  /** For the compiler. */
  readonly get: () => Description<T>;
  /** Never present at run time. */
  "~opaque"?(): void;
  /** As in `Describes`. */
  "~describes"?(): T;
  /** As in `Sends`. */
  "~sends"?(): Input;
}

/**
 * A builder's result. `Node` is the node as one would write it, so the compiler
 * checks it against a `Description` just as it would that one.
 */
export type Built<Node, T, Input = T> = Node & Describes<T> & Sends<Input>;

/** A description of which only the types are known. */
export type Annotated<T, Input> = Description<T> & Sends<Input>;

/** What `object` gives for some fields. As members, its types cost nothing until they are used. */
export declare class BuiltObject<Given> {
  /** The kind of node. */
  readonly type: "object";
  /** One description for each field. */
  readonly fields: Given;
  /** As in `Lists`. */
  "~names"?(list: { names: AsText<keyof Given>; all: true }): void;
  /** As in `Describes`. */
  "~describes"?(): ReadFields<Given, "output">;
  /** As in `Sends`. */
  "~sends"?(): ReadFields<Given, "input">;
}

/**
 * A rule of such an object, which likewise costs nothing unless there is one.
 *
 * @internal
 */
export interface ObjectRule<Given> {
  /** Checks the object. */
  (value: ReadFields<Given, "output">): RuleResult;
}

/**
 * Adds nothing to a parameter, but lets `T` be read from a `Description<T>` while that is
 * generic: the compiler then matches the two conditions.
 *
 * @internal
 */
export type Hint<T> = [T] extends [infer _] ? never : InferredFrom<T>;

/** `T`, narrowed by each type predicate among some rules. */
export type Proven<T, Rules> = Rules extends
  readonly [infer First, ...infer Others] ? Proven<
    First extends ((value: T) => value is infer Narrow extends T) ? Narrow : T,
    Others
  >
  : T;

/**
 * `Node`, for a `Checked` or for as much less as its rules prove.
 *
 * @internal
 */
export type Refined<Node, Checked, Rules, T = Proven<Checked, Rules>> =
  [Checked] extends [T] ? Built<Node, Checked>
    : Built<Node & Proof<Checked, T>, T>;

/** The rules of a node that proves a `Checked` to be a `T`. */
export interface Proof<Checked, T> {
  /** A type predicate is among them. */
  readonly valid: readonly [Predicate<Checked, T>, ...Rule<Checked>[]];
}

/** The long form of a bare description, without what it carries. */
export type LongForm<D> = D extends readonly unknown[]
  ? { readonly type: "tuple"; readonly items: D }
  : D extends { readonly type: string } ? D
  : { readonly type: "object"; readonly fields: D } & Lists<keyof D>;

/**
 * A description with some keys set, and so for other types.
 *
 * @internal
 */
export type With<D, Keys, T = Infer<D>, Input = InferInput<D>> =
  WithKeys<D, Keys, T, Input> extends infer Made extends object ? Made : never;

/**
 * The same. `infer` hides it while `D` is unknown, or all of a `Description` is searched.
 *
 * @internal
 */
export type WithKeys<D, Keys, T, Input> = [D] extends
  [{ readonly type: string }]
  ? "~structure" extends keyof D ? Annotated<T, Input> & Keys
  : Built<Omit<D, keyof Keys | "~describes" | "~sends"> & Keys, T, Input>
  : "~describes" extends keyof D ? Annotated<T, Input> & Keys
  : "~gives" extends keyof D ? Described<T, Input> & Keys
  : Built<LongForm<D> & Keys, T, Input>;

/**
 * A description of the same types, with keys that do not matter to those. A builder's result
 * keeps its type, which costs the compiler nothing.
 *
 * @internal
 */
export type Same<D> = {
  made: "~sends" extends keyof D ? D : With<D, unknown>;
}[OnceKnown<D>];

/** A node with its rules, as the type that a builder has worked out for it. */
export function build<Result>(
  node: object,
  rules: readonly unknown[] = [],
): Result {
  return (rules.length ? { ...node, valid: rules } : node) as Result;
}
