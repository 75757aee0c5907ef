// What the later members of a union add to the data of the first one that passed.
import { put } from "../runtime/copies.ts";
import { holdsUndefined } from "../runtime/failure.ts";
import {
  clone,
  isStripped,
  shared,
  withSource,
  withUnknownKeys,
} from "../runtime/sources.ts";
import type { CopySource, ParseState } from "../types/parser.ts";
import { has, isArray, isPlain, type Keyed } from "../values.ts";

/** Whether a copy has the key from its original, and not from a default. */
function wasSent({ original }: CopySource, copy: Keyed, key: string): boolean {
  return copy[key] === undefined ||
    has(original, key) && !holdsUndefined(original, key);
}

/** Parsed data less the keys and items that defaults have filled in, at any depth. */
export function withoutDefaults(state: ParseState, data: unknown): unknown {
  const source = state.sources?.get(data);
  if (!source) return data;
  if (!source.withoutDefaults) {
    const { original, names } = source;
    const sent = clone(
      isArray(data) ? data.slice(0, original.length as number) : data,
    );
    for (const key of Object.keys(sent)) {
      if (isArray(data) || wasSent(source, sent, key)) {
        sent[key] = withoutDefaults(state, sent[key]);
      } else delete sent[key];
    }
    source.withoutDefaults = shared(sent, original) === original
      ? original
      : withSource(state, sent, original, names);
  }
  return source.withoutDefaults;
}

/** A converter may have moved or removed items, so they are paired by what was sent. */
function mergeItems(
  state: ParseState,
  merged: unknown[],
  { original }: CopySource,
  later: unknown[],
): void {
  const sent = original as unknown as unknown[];
  const others = (state.sources!.get(later)?.original ?? later) as unknown[];
  const positions = sent === others
    ? undefined
    : new Map(Array.from(others, (item, i) => [item, i]));
  merged.forEach((item, i) => {
    const position = positions?.get(sent[i]) ??
      (sent.length === others.length ? i : -1);
    merged[i] = merge(state, item, later[position]);
  });
}

/** Gives the keys that have been added. */
function mergeKeys(
  state: ParseState,
  merged: Keyed,
  source: CopySource,
  later: Keyed,
): string[] {
  const other = state.sources!.get(later);
  return Object.keys(later).filter((key) => {
    if (other && !wasSent(other, later, key)) return false;
    if (isStripped(source, key)) {
      put(merged, key, withoutDefaults(state, later[key]));
      return true;
    }
    if (Object.hasOwn(merged, key)) {
      merged[key] = merge(state, merged[key], later[key]);
    }
  });
}

/** `first`, with those keys of `later` that it has stripped from the input, at any depth. */
export function merge(
  state: ParseState,
  first: unknown,
  later: unknown,
): unknown {
  const whole = withUnknownKeys(state, first);
  if (whole === first || later === first) return first;
  if (whole === later) return later;
  const source = state.sources!.get(first)!;
  if (source.mergeWith) return source.mergeWith(later);
  const { original, names } = source;
  const isAlike = isArray(first)
    ? isArray(later)
    : isPlain(later) || later === original;
  if (!isAlike) return first;

  // Without this cache, each of several nested unions would merge all below it again.
  const cache = source.merge ??= new Map();
  if (!cache.has(later)) {
    const merged = clone(first);
    let added: string[] = [];
    if (isArray(later)) {
      mergeItems(state, merged as unknown as unknown[], source, later);
    } else added = mergeKeys(state, merged, source, later as Keyed);
    const result = shared(shared(merged, first as Keyed), original);
    if (result === merged) {
      withSource(state, merged, original, names?.concat(added));
    }
    cache.set(later, result);
  }
  return cache.get(later);
}
