// What the later members of a union add to the data of the first one that passed.
import { has, isArray, isPlain, type Keyed } from "../values.ts";
import { put } from "./copies.ts";
import { holdsUndefined } from "./failure.ts";
import {
  clone,
  isDropped,
  type Origin,
  restored,
  shared,
  traced,
} from "./origins.ts";
import type { Run } from "./run.ts";

/** Whether a copy has the key from its source, and not from a default. */
function wasSent({ source }: Origin, copy: Keyed, key: string): boolean {
  return copy[key] === undefined ||
    has(source, key) && !holdsUndefined(source, key);
}

/** Parsed data less the keys and items that defaults have filled in, at any depth. */
function withoutDefaults(run: Run, data: unknown): unknown {
  const origin = run.origins?.get(data);
  if (!origin) return data;
  if (!origin.withoutDefaults) {
    const { source, names } = origin;
    const sent = clone(
      isArray(data) ? data.slice(0, source.length as number) : data,
    );
    for (const key of Object.keys(sent)) {
      if (isArray(data) || wasSent(origin, sent, key)) {
        sent[key] = withoutDefaults(run, sent[key]);
      } else delete sent[key];
    }
    origin.withoutDefaults = shared(sent, source) === source
      ? source
      : traced(run, sent, source, names);
  }
  return origin.withoutDefaults;
}

/** A converter may have moved or removed items, so they are paired by what was sent. */
function mergeItems(
  run: Run,
  merged: unknown[],
  { source }: Origin,
  second: unknown[],
): void {
  const sent = source as unknown as unknown[];
  const others = (run.origins!.get(second)?.source ?? second) as unknown[];
  const positions = sent === others
    ? undefined
    : new Map(Array.from(others, (item, i) => [item, i]));
  merged.forEach((item, i) => {
    const position = positions?.get(sent[i]) ??
      (sent.length === others.length ? i : -1);
    merged[i] = merge(run, item, second[position]);
  });
}

/** Gives the keys that have been added. */
function mergeKeys(
  run: Run,
  merged: Keyed,
  origin: Origin,
  second: Keyed,
): string[] {
  const other = run.origins!.get(second);
  return Object.keys(second).filter((key) => {
    if (other && !wasSent(other, second, key)) return false;
    if (isDropped(origin, key)) {
      put(merged, key, withoutDefaults(run, second[key]));
      return true;
    }
    if (Object.hasOwn(merged, key)) {
      merged[key] = merge(run, merged[key], second[key]);
    }
  });
}

/** `first`, with those keys of `second` that it has dropped, at any depth. */
export function merge(run: Run, first: unknown, second: unknown): unknown {
  const whole = restored(run, first);
  if (whole === first || second === first) return first;
  if (whole === second) return second;
  const origin = run.origins!.get(first)!;
  const isAlike = isArray(first)
    ? isArray(second)
    : isPlain(second) || second === origin.source;
  if (!isAlike) return first;

  // Under nested unions, each level would else merge all below it again.
  const cache = origin.merged ??= new Map();
  if (!cache.has(second)) {
    const { source, names } = origin;
    const merged = clone(first);
    let added: string[] = [];
    if (isArray(second)) {
      mergeItems(run, merged as unknown as unknown[], origin, second);
    } else added = mergeKeys(run, merged, origin, second as Keyed);
    const result = shared(shared(merged, first as Keyed), source);
    if (result === merged) traced(run, merged, source, names?.concat(added));
    cache.set(second, result);
  }
  return cache.get(second);
}
