// Parsing strips unknown keys as it goes. A rule or a later member of a union may still
// need them, so below such a node each copy remembers what it was made from.
import type { CopySource, ParseState } from "../types/parser.ts";
import { isArray, isArrayOrPlain, type Keyed } from "../values.ts";
import { put } from "./copies.ts";

/** Gives `copy`, and remembers its source if an enclosing node needs that. */
export function withSource<Copy>(
  state: ParseState,
  copy: Copy,
  original: unknown,
  names?: readonly string[],
): Copy {
  if (state.remembers) {
    (state.sources ??= new Map()).set(copy, { original, names });
  }
  return copy;
}

/**
 * Works the sources out afterwards, for data that differs from `original` only by stripped
 * keys.
 */
export function addSources(
  state: ParseState,
  data: unknown,
  original: unknown,
): void {
  if (data === original || !isArrayOrPlain(data) || state.sources?.has(data)) {
    return;
  }
  const names = Object.keys(data);
  withSource(state, data, original, isArray(data) ? undefined : names);
  for (const name of names) {
    addSources(state, data[name], (original as Keyed)?.[name]);
  }
}

export function isStripped({ names }: CopySource, key: string): boolean {
  return !!names && !names.includes(key);
}

/** A shallow copy of an array or a plain object. */
export function clone(data: unknown): Keyed {
  return (isArray(data) ? data.slice() : { ...data as Keyed }) as Keyed;
}

/** `other`, if `copy` has the same keys and values as that; else `copy`. */
export function shared(copy: Keyed, other: Keyed): Keyed {
  const isSame = Object.keys(other).every((key) => Object.hasOwn(copy, key)) &&
    Object.keys(copy).every((key) =>
      key in other && Object.is(copy[key], other[key])
    );
  return isSame ? other : copy;
}

/** Parsed data with the unknown keys that it has lost, at any depth. */
export function withUnknownKeys(state: ParseState, data: unknown): unknown {
  const source = state.sources?.get(data);
  if (!source) return data;
  if (!source.withUnknownKeys) {
    const { original } = source;
    const whole = clone(data);
    for (const key of Object.keys(whole)) {
      whole[key] = withUnknownKeys(state, whole[key]);
    }
    for (const key of source.names ? Object.keys(original) : []) {
      if (isStripped(source, key)) put(whole, key, original[key]);
    }
    source.withUnknownKeys = shared(shared(whole, data as Keyed), original);
  }
  return source.withUnknownKeys;
}
