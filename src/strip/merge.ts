import { isArray, isArrayOrPlain, type Keyed } from "../values.ts";

/** `true` for a value that needs no change, or else its copy without unknown keys. */
export type Stripped = true | Keyed;

/**
 * What pairs of copies have been merged into. Under nested unions each level would
 * else merge all below it again. An entry goes when the copies do.
 */
const merges: WeakMap<object, WeakMap<object, unknown>> =
  /* @__PURE__ */ new WeakMap();

function isSame(merged: Keyed, other: Keyed): boolean {
  for (const key in other) if (!Object.hasOwn(merged, key)) return false;
  return Object.keys(merged).every((key) =>
    Object.hasOwn(other, key) && merged[key] === other[key]
  );
}

function mergeParts(original: Keyed, first: Keyed, second: Keyed): unknown {
  const merged =
    (isArray(first) ? first.slice() : { ...first, ...second }) as Keyed;
  for (const key of Object.keys(first)) {
    if (Object.hasOwn(second, key)) {
      merged[key] = mergeCopies(original[key], first[key], second[key]);
    }
  }
  return [original, first].find((other) => isSame(merged, other)) ?? merged;
}

/** Each of `first` and `second` is either the original or a stripped copy of it. */
function mergeCopies(
  original: unknown,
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
    known.set(second, mergeParts(original as Keyed, first, second));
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
  const merged = mergeCopies(input, first, second);
  return merged === input || merged as Keyed;
}
