// The results of parsing, and how two of them become one.
import { isPlain, type Loose } from "./spec.ts";

/**
 * Data, with the parsed `parts` of the list or object that was `sent`; or the `value` that
 * failed.
 */
export interface Result {
  ok: boolean;
  data?: Loose;
  sent?: Loose;
  parts?: Record<string, Result>;
  /** The described keys, if all others are stripped. */
  names?: string[];
  /** Whether a step or a fallback has made the data. */
  isFinal?: boolean;
  /** The keys that a default or a step has filled in. */
  filled?: string[];
  value?: unknown;
  /** For a `Set` or a `Map`: the result for the list of its items, or of its keys and values. */
  contents?: Result;
}

export const pass = (data: unknown): Result => ({ ok: true, data });
export const fail = (value: unknown): Result => ({ ok: false, value });

export const final = (data: unknown, input: unknown): Result => ({
  ...pass(data),
  isFinal: data !== input,
});

/** The result for a list or an object, from those for its parts. */
export function joined(result: Omit<Result, "ok">): Result {
  const entries = Object.entries(result.parts!)
    .map(([key, { data }]) => [key, data]);
  const isUnchanged = entries.length === Object.keys(result.sent).length &&
    entries.every(([key, data]) =>
      key in result.sent && data === result.sent[key]
    );
  const data = isUnchanged
    ? result.sent
    : Array.isArray(result.sent)
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries);
  return { ...result, ok: true, data };
}

const contentsOf = (collection: Loose) =>
  collection instanceof Map ? [...collection].flat() : [...collection];

/** The result for a `Set` or a `Map`, from that for its contents. */
export function collected(of: Loose, contents: Result): Result {
  const list = contents.data;
  const entries = list.flatMap((key: unknown, i: number) =>
    i % 2 ? [] : [[key, list[i + 1]]]
  );
  return { ...pass(of === Map ? new Map(entries) : new Set(list)), contents };
}

function withoutDefaults(result: Result): Result {
  if (result.contents) {
    return collected(result.data.constructor, withoutDefaults(result.contents));
  }
  if (!result.parts) return result;
  const parts = Object.entries(result.parts)
    .filter(([key]) => !result.filled!.includes(key))
    .map(([key, part]) => [key, withoutDefaults(part)]);
  return joined({ ...result, parts: Object.fromEntries(parts), filled: [] });
}

const hasStripped = ({ parts, sent, names, contents }: Result): boolean =>
  contents ? hasStripped(contents) : !!parts &&
    (!!names && Object.keys(sent).some((key) => !names.includes(key)) ||
      Object.values(parts).some(hasStripped));

/** What a union gives: `first`, with the keys that it stripped and that `later` has. */
export function addKeys(first: Result, later: Result): Result {
  if (first.contents) {
    const of = first.data.constructor;
    if (!(later.data instanceof of) || later.isFinal) return first;
    return collected(
      of,
      addKeys(first.contents, later.contents ?? pass(contentsOf(later.data))),
    );
  }
  const isAlike = Array.isArray(first.data)
    ? Array.isArray(later.data) &&
      first.sent?.length === (later.sent ?? later.data).length
    : isPlain(later.data);
  if (!hasStripped(first) || !isAlike || later.isFinal) return first;
  const parts = { ...first.parts };
  for (const key of Object.keys(later.data)) {
    const part = later.parts?.[key] ?? pass(later.data[key]);
    if (!Array.isArray(later.data) && later.filled?.includes(key)) continue;
    if (key in parts) parts[key] = addKeys(parts[key], part);
    else if (first.names && !first.names.includes(key)) {
      parts[key] = withoutDefaults(part);
    }
  }
  const names = first.names?.concat(Object.keys(parts));
  return joined({ ...first, parts, names });
}

/** Thrown where the two sides of an intersection give different values for one place. */
export class Conflict {}

/** What an intersection gives: all that either side gives. */
export function unite(a: Loose, b: Loose): unknown {
  if (Object.is(a, b) || b === undefined) return a;
  if (a === undefined) return b;
  if (isPlain(a) && isPlain(b)) {
    return Object.fromEntries(
      Object.keys({ ...a, ...b }).map((key) => [key, unite(a[key], b[key])]),
    );
  }
  if (a?.constructor !== b?.constructor) throw new Conflict();
  if (a instanceof Date && a.getTime() === b.getTime()) return a;
  if (a instanceof Map) return new Map(unite([...a], [...b]) as []);
  if (a instanceof Set) return new Set(unite([...a], [...b]) as []);
  if (!Array.isArray(a) || a.length !== b.length) throw new Conflict();
  return a.map((item, i) => unite(item, b[i]));
}
