// What only the modules of the first stored format import. Their code checked and
// stripped in one stage and converted in another, and left the issues to the library.
import { parserOf } from "../parse/parser.ts";
import { copyFields, copyOthers } from "../runtime/copies.ts";
import { clone, shared } from "../runtime/sources.ts";
import { assemble } from "../schema/assemble.ts";
import { blueprintOf } from "../schema/blueprint.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";
import type { ParseResult, Schema, SchemaOptions } from "../types/schema.ts";
import { isArray, isArrayOrPlain, type Keyed } from "../values.ts";

export { pick } from "../values.ts";

/** Where a check has met its first fault. */
export interface Trail {
  /** The array. */
  list: unknown[];
  /** The first of its elements that failed. */
  index: number;
  /** The same for that element. */
  inner: Trail | undefined;
}

/** The functions of such a module. */
export interface Stages {
  /** The guard. */
  is(input: unknown): boolean;
  /** Absent if the description has no default and no converter. */
  convert?: ((input: unknown) => unknown) | undefined;
  /** Gives `false`, `true`, or the value's copy without unknown keys. */
  check(value: unknown): unknown;
  /** Where the last `check` failed. */
  takeTrail?: (() => Trail | undefined) | undefined;
}

/** `true` for a value that needs no change, or else its copy without unknown keys. */
export type Stripped = true | Keyed;

/**
 * The schema of such a module. Its own code serves an input that passes and needs no
 * conversion. The walk serves all others, so that they get today's results.
 */
export function precompiled<T, Input>(
  source: () => unknown,
  { is, convert, check, takeTrail }: Stages,
  given?: SchemaOptions,
): Schema<T, Input> {
  const description = (): unknown => descriptionOf(source());
  const options = (): SchemaOptions | undefined =>
    findParts(source())?.options ?? given;
  let walk: ((input: unknown) => ParseResult<unknown>) | undefined;

  function safeParse(input: unknown): ParseResult<unknown> {
    const result = !convert && check(input);
    if (result) {
      return { success: true, data: result === true ? input : result };
    }
    // The trail would hold on to the input.
    takeTrail?.();
    if (!walk) {
      const blueprint = blueprintOf(description(), options());
      walk = parserOf(blueprint.plan, blueprint);
    }
    return walk(input);
  }
  return assemble(is, safeParse, {
    source: description,
    get options(): SchemaOptions | undefined {
      return options();
    },
  });
}

/** A node's conversion. A value that does not pass stays as it is. */
export function conversionOf(
  description: unknown,
  options?: SchemaOptions,
): (value: unknown) => unknown {
  const blueprint = blueprintOf(description, options);
  const parse = parserOf(blueprint.plan, { ...blueprint, unknownKeys: "keep" });
  return (value) => {
    const result = parse(value);
    return result.success ? result.data : value;
  };
}

/** A plain copy with `fields` under `names`, and then with all other keys. */
export function rebuild(
  input: Keyed,
  names: readonly string[],
  fields: unknown[],
): Keyed {
  return copyOthers(copyFields(input, names, fields, true), input, names);
}

/** What pairs of copies have been merged into. An entry goes when the copies do. */
const merges: WeakMap<object, WeakMap<object, unknown>> =
  /* @__PURE__ */ new WeakMap();

/** Each of `first` and `second` is either the original or a stripped copy of it. */
function mergeCopies(
  original: Keyed,
  first: unknown,
  second: unknown,
): unknown {
  if (first === second || first === original) return first;
  if (second === original) return second;
  // A getter may have given each of them another value.
  if (!isArrayOrPlain(first) || !isArrayOrPlain(second)) return first;

  if (!merges.has(first)) merges.set(first, new WeakMap());
  const known = merges.get(first)!;
  if (!known.has(second)) {
    const merged = isArray(first) ? clone(first) : { ...first, ...second };
    for (const key of Object.keys(first)) {
      if (!Object.hasOwn(second, key)) continue;
      merged[key] = mergeCopies(
        original[key] as Keyed,
        first[key],
        second[key],
      );
    }
    known.set(second, shared(shared(merged, first), original));
  }
  return known.get(second);
}

/** Keeps every key, at any depth, that either of two members of a union kept. */
export function merge(
  input: unknown,
  first: Stripped | false,
  second: Stripped,
): Stripped {
  if (!first || second === true) return second;
  const merged = mergeCopies(input as Keyed, first, second);
  return merged === input || merged as Keyed;
}
