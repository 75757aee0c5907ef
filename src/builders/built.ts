import type { Description } from "../types/description.ts";
import type { Infer, InferInput, ReadFields } from "../types/infer.ts";
import type { Describes, Lists, Sends } from "../types/phantoms.ts";
import type { Predicate, Rule } from "../types/rule.ts";

/**
 * A builder's result. `Node` is the node as one would write it, so the compiler
 * checks it against a `Description` just as it would that one.
 */
export type Built<Node, T, Input = T> = Node & Describes<T> & Sends<Input>;

/** A description of which only the types are known. */
export type Annotated<T, Input> = Description<T> & Sends<Input>;

/** What `object` gives for some fields. */
export type BuiltObject<Given> = Built<
  { readonly type: "object"; readonly fields: Given } & Lists<keyof Given>,
  ReadFields<Given, "output">,
  ReadFields<Given, "input">
>;

/**
 * Adds nothing to a parameter, but lets `T` be read from it while that is generic.
 *
 * @internal
 */
export type Hint<T> = [T] extends [infer _] ? never : Description<T>;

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
export type With<D, Keys, T = Infer<D>, Input = InferInput<D>> = [D] extends
  [{ readonly type: string }]
  ? "~structure" extends keyof D ? Annotated<T, Input> & Keys
  : Built<Omit<D, keyof Keys | "~describes" | "~sends"> & Keys, T, Input>
  : "~describes" extends keyof D ? Annotated<T, Input> & Keys
  : Built<LongForm<D> & Keys, T, Input>;

/** A node with its rules, as the type that a builder has worked out for it. */
export function build<Result>(
  node: object,
  rules: readonly unknown[] = [],
): Result {
  return (rules.length ? { ...node, valid: rules } : node) as Result;
}
