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

/**
 * Also accepts `undefined` and an absent key.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const note = t.schema(t.object({ text: t.optional(t.string()) }));
 * console.log(note.is({})); // => true
 * console.log(note.is({ text: null })); // => false
 * ```
 */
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

/**
 * Also accepts `null`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const editor = t.schema(t.nullable(t.string()));
 * console.log(editor.is(null)); // => true
 * console.log(editor.is(undefined)); // => false
 * ```
 */
export function nullable<const D extends Part>(
  description: D,
): With<D, { readonly nullable: true }, Infer<D> | null, InferInput<D> | null> {
  return withKeys(description, () => ({ nullable: true }));
}

/**
 * Also accepts `null`, `undefined` and an absent key.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const note = t.schema(t.object({ text: t.nullish(t.string()) }));
 * console.log(note.is({ text: null })); // => true
 * console.log(note.is({ text: 7 })); // => false
 * ```
 */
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

/**
 * Makes parsing fill in a value when the key is absent or holds `undefined`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const page = t.schema(t.object({ size: t.withDefault(t.number(), 20) }));
 * console.log(page.parse({})); // => { size: 20 }
 * ```
 *
 * @param value Any valid input of the description, or a function that makes one.
 */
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

/**
 * Adds converters, which change the input before it is checked. They run in
 * order, after any that the description already has. Type guards do not run
 * them.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const count = t.schema(t.convert(t.number(), t.toNumber));
 * console.log(count.parse("12")); // => 12
 * ```
 */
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
 * Adds rules to a description. This first signature matches only a mistaken call,
 * so that your editor can warn of it. The others are not deprecated.
 *
 * @deprecated One of the rules can never give `true`, so no value passes. For a
 * test whose result is only truthy, use `check`. To change a value, use `convert` or `transform`.
 */
export function refine<const D extends Part, _A, _B>(
  description: D,
  rule: NoInfer<Refusing<Ruled<D>>>,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): Same<D>;
/**
 * Adds rules to a description. A rule passes only by returning `true`, and a
 * string that it returns is the message. For what Zod calls `refine`, use
 * `check`. If the first rule is a type predicate, it narrows the type.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const even = t.schema(t.refine(t.number(), (n) => n % 2 === 0 || "Odd"));
 * console.log(even.is(4)); // => true
 * console.log(even.is(3)); // => false
 * ```
 */
export function refine<const D extends Part, T extends Ruled<D> = never>(
  description: D,
  rule: ((value: Ruled<D>) => value is T) | NoInfer<Rule<Ruled<D>>>,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): RefinedTo<D, T>;
/**
 * Adds rules to a description. A rule passes only by returning `true`, and a
 * string that it returns is the message. For what Zod calls `refine`, use
 * `check`.
 */
export function refine<const D extends Part>(
  description: D,
  ...rules: NoInfer<Rule<Ruled<D>>>[]
): Same<D>;
export function refine(description: object, ...rules: unknown[]): object {
  return withKeys(description, (node) => ({
    valid: [node.valid ?? [], rules].flat(),
  }));
}

/**
 * Adds a title, a description, examples or a deprecation mark for JSON Schema.
 * They have no effect on parsing.
 *
 * @example
 * ```ts
 * import { toJsonSchema } from "@scope/tiny-validator/json-schema";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const city = t.meta(t.string(), { title: "City" });
 * console.log(toJsonSchema(city).title); // => City
 * ```
 */
export function meta<const D extends Part>(
  description: D,
  words: Meta,
): With<D, { readonly meta: Meta }> {
  return withKeys(description, (node) => ({
    meta: { ...node.meta, ...words },
  }));
}
