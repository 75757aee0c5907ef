import { type KnownRule, markRule } from "./keywords.ts";

/** What has a length: a string in code points, an array in items. */
export type Sized = string | readonly unknown[];

/** The same, or a `Set` or a `Map`, whose size counts. */
export type Countable =
  | Sized
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>;

function lengthOf(value: Countable): number {
  if (typeof value !== "string") {
    return (value as unknown[]).length ?? (value as Set<unknown>).size;
  }
  let count = 0;
  for (let i = 0; i < value.length; count++) {
    i += value.codePointAt(i)! > 0xffff ? 2 : 1;
  }
  return count;
}

export function checkLimit(rule: string, limit: number): void {
  if (!Number.isInteger(limit) || limit < 0) {
    throw new RangeError(
      `Cannot make ${rule}: ${limit} is not a whole number of 0 or more`,
    );
  }
}

/**
 * Requires a string, an array, a `Set` or a `Map` to have at least this length.
 * Strings are counted in code points.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const name = t.schema(t.string(t.minLength(1)));
 * console.log(name.is("Ada")); // => true
 * console.log(name.is("")); // => false
 * ```
 */
export function minLength(limit: number): KnownRule<Countable> {
  checkLimit("minLength", limit);
  const message = `expected a length of at least ${limit}`;
  // A code point is at most two units, so a long string needs no counting.
  const enough = 2 * limit - 1;
  return markRule(
    (value) =>
      (value as Sized).length >= enough || lengthOf(value) >= limit || message,
    message,
    {
      string: { minLength: limit },
      array: { minItems: limit },
      map: { minProperties: limit, minItems: limit },
    },
    { rule: "minLength", limit },
  );
}

/**
 * Requires a string, an array, a `Set` or a `Map` to have at most this length.
 * Strings are counted in code points.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const code = t.schema(t.string(t.maxLength(2)));
 * console.log(code.is("NO")); // => true
 * console.log(code.is("NOR")); // => false
 * ```
 */
export function maxLength(limit: number): KnownRule<Countable> {
  checkLimit("maxLength", limit);
  const message = `expected a length of at most ${limit}`;
  return markRule(
    (value) =>
      (value as Sized).length <= limit || lengthOf(value) <= limit || message,
    message,
    {
      string: { maxLength: limit },
      array: { maxItems: limit },
      map: { maxProperties: limit, maxItems: limit },
    },
    { rule: "maxLength", limit },
  );
}
