import { passesPrimitive } from "../guard/primitive_checks.ts";
import { type AnyForm, nodeOf } from "../kinds/nodes.ts";
import { isLeafForm } from "../kinds/wrappers.ts";
import type { Converter, KnownConverter, Meta } from "../types/annotations.ts";
import type { Infer, InferInput, OnceKnown, Read } from "../types/infer.ts";
import type { Refusing, Rule } from "../types/rule.ts";
import { isFunction, listOf } from "../values.ts";
import { build, type Part, type Proof, type Same, type With } from "./built.ts";

/** A copy of a description in its long form, with the keys that `change` gives. */
function withKeys<Result>(
  description: object,
  change: (node: AnyForm) => object,
): Result {
  const node = nodeOf(description);
  return build({ ...node, ...change(node) });
}

/** Lets an absent key or `undefined` pass too. */
export function optional<const D extends Part>(
  description: D,
): With<
  D,
  { readonly optional: true },
  Infer<D> | undefined,
  InferInput<D> | undefined
> {
  return withKeys(description, () => ({ optional: true }));
}

/** Lets `null` pass too. */
export function nullable<const D extends Part>(
  description: D,
): With<D, { readonly nullable: true }, Infer<D> | null, InferInput<D> | null> {
  return withKeys(description, () => ({ nullable: true }));
}

/** Lets an absent key, `undefined` and `null` pass too. */
export function nullish<const D extends Part>(
  description: D,
): With<
  D,
  { readonly optional: true; readonly nullable: true },
  Infer<D> | null | undefined,
  InferInput<D> | null | undefined
> {
  return withKeys(description, () => ({ optional: true, nullable: true }));
}

/** A default for a `T`: the value, or a function that gives it. */
export type Default<T> = T | (() => T);

function isRightAlready(value: unknown, node: AnyForm): boolean {
  return node.type === "union"
    ? node.of.some((member) => isRightAlready(value, nodeOf(member)))
    : isLeafForm(node) && passesPrimitive(value, node);
}

/** A default skips its node's converters, so the text that a ready-made one takes is read here. */
function readDefault(given: unknown, node: AnyForm): unknown {
  const readers = (listOf(node.convert) as KnownConverter<unknown>[])
    .filter(({ takes }) => takes);
  const read = (value: unknown): unknown =>
    isRightAlready(value, node)
      ? value
      : readers.reduce((value, read) => read(value), value);
  if (!readers.length) return given;
  return isFunction(given) ? () => read(given()) : read(given);
}

/** Has parsing fill in an absent key or `undefined`, with anything that the node takes as input. */
export function withDefault<const D extends Part>(
  description: D,
  value: Default<Read<D, "input">> extends infer Value ? Value : never,
): With<
  D,
  { readonly default: Default<Infer<D>> },
  Infer<D>,
  Read<D, "input"> | undefined
> {
  return withKeys(
    description,
    (node) => ({ default: readDefault(value, node) }),
  );
}

/**
 * What some converters take, as far as they are ready-made ones. `Input` is what the node takes.
 *
 * @internal
 */
export type Taken<Converters, Input = never> = Converters extends
  { readonly makes: string }
  ? Input extends ReadonlyMap<infer Key, infer Item>
    ? { [key: string]: Item } | [Key, Item][]
  : Input extends ReadonlySet<infer Item> ? Item[]
  : never
  : Converters extends { readonly takes?: { readonly "~from"?: [infer From] } }
    ? unknown extends From ? never : From
  : never;

/** Has parsing run these converters, after any that the node has, before the check. */
export function convert<const D extends Part, Converters extends Converter[]>(
  description: D,
  ...converters: Converters
): With<
  D,
  { readonly convert: readonly Converter[] },
  Infer<D>,
  InferInput<D> | Taken<Converters[number], InferInput<D>>
> {
  return withKeys(description, (node) => {
    // Such a node reads JSON itself, so that issues point into what was sent.
    const isOwn = (one: Converter): boolean =>
      (one as { makes?: string })?.makes === node.type;
    return {
      convert: [node.convert ?? [], converters.filter((one) => !isOwn(one))]
        .flat(),
      ...converters.some(isOwn) && { json: true },
    };
  });
}

/**
 * What the rules of a description get: never an allowed `null` or `undefined`.
 *
 * @internal
 */
export type Ruled<D, T = Infer<D>> = unknown extends T ? unknown
  : null extends T ? Exclude<T, null | undefined>
  : undefined extends T ? Exclude<T, undefined>
  : T;

/**
 * `D`, narrowed to `T` if a type predicate has given one.
 *
 * @internal
 */
export type RefinedTo<D, T> = {
  made: [T] extends [never] ? Same<D>
    : With<D, Proof<Ruled<D>, T>, T | Extract<Infer<D>, null | undefined>>;
}[OnceKnown<D>];

/**
 * @deprecated One of the rules can never give `true`, so no value passes. For a
 * test whose result is only truthy, use `check`. To change a value, use `convert` or `transform`.
 */
export function refine<const D extends Part, _A, _B>(
  description: D,
  rule: NoInfer<Refusing<Ruled<D>>>,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): Same<D>;
/** Adds rules. If the first is a type predicate, it narrows the type. */
export function refine<const D extends Part, T extends Ruled<D> = never>(
  description: D,
  rule: ((value: Ruled<D>) => value is T) | NoInfer<Rule<Ruled<D>>>,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): RefinedTo<D, T>;
/** Adds a list of rules. */
export function refine<const D extends Part>(
  description: D,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): Same<D>;
export function refine(description: object, ...rules: unknown[]): object {
  return withKeys(description, (node) => ({
    valid: [node.valid ?? [], rules].flat(),
  }));
}

/** Adds words for the JSON Schema export. */
export function meta<const D extends Part>(
  description: D,
  words: Meta,
): With<D, { readonly meta: Meta }> {
  return withKeys(description, (node) => ({
    meta: { ...node.meta, ...words },
  }));
}
