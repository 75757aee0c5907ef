import { asNode } from "../plan/long_form.ts";
import type { Converter, Meta } from "../types/annotations.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Rule } from "../types/rule.ts";
import type { Keyed } from "../values.ts";
import { build, type Proof, type With } from "./built.ts";

/** A copy of a description in its long form, with the keys that `change` gives. */
export function amend<Result>(
  description: object,
  change: (node: Keyed) => object,
): Result {
  const node = asNode(description);
  if (!node.type) {
    throw new TypeError("Cannot build on the value: it is no description");
  }
  return build({ ...node, ...change(node) });
}

/** Lets an absent key or `undefined` pass too. */
export function optional<const D extends object>(
  description: D,
): With<
  D,
  { readonly optional: true },
  Infer<D> | undefined,
  InferInput<D> | undefined
> {
  return amend(description, () => ({ optional: true }));
}

/** Lets `null` pass too. */
export function nullable<const D extends object>(
  description: D,
): With<D, { readonly nullable: true }, Infer<D> | null, InferInput<D> | null> {
  return amend(description, () => ({ nullable: true }));
}

/** A default for a `T`: the value, or a function that gives it. */
export type Default<T> = T | (() => T);

/** Has parsing fill in an absent key or `undefined`. */
export function withDefault<const D extends object>(
  description: D,
  value: NoInfer<Default<Infer<D>>>,
): With<
  D,
  { readonly default: Default<Infer<D>> },
  Infer<D>,
  InferInput<D> | undefined
> {
  return amend(description, () => ({ default: value }));
}

/**
 * What some converters take, as far as they are ready-made ones.
 *
 * @internal
 */
export type Taken<Converters> = Converters extends
  { readonly takes?: { readonly "~from"?: [infer From] } }
  ? unknown extends From ? never : From
  : never;

/** Has parsing run these converters, after any that the node has, before the check. */
export function convert<const D extends object, Converters extends Converter[]>(
  description: D,
  ...converters: Converters
): With<
  D,
  { readonly convert: readonly Converter[] },
  Infer<D>,
  InferInput<D> | Taken<Converters[number]>
> {
  return amend(description, (node) => ({
    convert: [node.convert ?? [], converters].flat(),
  }));
}

/**
 * What the rules of a description get: never an allowed `null` or `undefined`.
 *
 * @internal
 */
export type Ruled<D> = unknown extends Infer<D> ? unknown
  : Exclude<Infer<D>, null | undefined>;

/** Adds a type predicate, which narrows the type, and further rules. */
export function refine<const D extends object, T extends Ruled<D>>(
  description: D,
  predicate: (value: Ruled<D>) => value is T,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): With<D, Proof<Ruled<D>, T>, T | Extract<Infer<D>, null | undefined>>;
/** Adds rules. */
export function refine<const D extends object>(
  description: D,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): With<D, unknown>;
export function refine(description: object, ...rules: unknown[]): object {
  return amend(description, (node) => ({
    valid: [node.valid ?? [], rules].flat(),
  }));
}

/** Adds words for the JSON Schema export. */
export function meta<const D extends object>(
  description: D,
  words: Meta,
): With<D, { readonly meta: Meta }> {
  return amend(description, (node) => ({
    meta: { ...node.meta as Meta, ...words },
  }));
}
