// Parsing strips as it goes. Where a rule or a later member of a union still needs
// the unknown keys, it notes what each copy was made from, and restores them by that.
import { isArray, type Keyed } from "../values.ts";
import { put } from "./copies.ts";
import type { Run } from "./run.ts";

export interface Origin {
  /** The array or object that the copy's parts were read from. */
  source: Keyed;
  /** The keys that are described, if the copy has lost all others. */
  names: readonly string[] | undefined;
  /** Cached results of `restored`, `withoutDefaults` and `merge`. */
  restored?: unknown;
  withoutDefaults?: unknown;
  merged?: Map<unknown, unknown>;
}

/** Gives `copy`, and notes its origin if any node is watching. */
export function traced<Copy>(
  run: Run,
  copy: Copy,
  source: unknown,
  names?: readonly string[],
): Copy {
  if (run.watchers) {
    (run.origins ??= new Map()).set(copy, { source, names });
  }
  return copy;
}

export function isDropped({ names }: Origin, key: string): boolean {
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
export function restored(run: Run, data: unknown): unknown {
  const origin = run.origins?.get(data);
  if (!origin) return data;
  if (!origin.restored) {
    const { source } = origin;
    const whole = clone(data);
    for (const key of Object.keys(whole)) {
      whole[key] = restored(run, whole[key]);
    }
    for (const key of origin.names ? Object.keys(source) : []) {
      if (isDropped(origin, key)) put(whole, key, source[key]);
    }
    origin.restored = shared(shared(whole, data as Keyed), source);
  }
  return origin.restored;
}
