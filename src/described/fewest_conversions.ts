// Under `--json`, one member of a union may read a text as a `Date`, and another as a string.
// The member that takes the value as it was sent is the one that the sender meant.
import type { Strategy } from "../types/parser.ts";
import { isArray, isArrayOrPlain, isPlain, type Keyed } from "../values.ts";

/** A value's class, if that is one that parsing makes, and else its type. */
function sortOf(value: unknown): unknown {
  return [Date, URL, Map, Set, Array].find((made) => value instanceof made) ??
    typeof value;
}

/** The parts of a value, by their keys or positions. */
function partsOf(value: unknown): Keyed {
  if (value instanceof Map || value instanceof Set) {
    return { ...[...value.values()] as object };
  }
  return isArrayOrPlain(value) ? value : {};
}

/** The values that JSON has sent for a `Map`, in order. */
function entryValues(sent: unknown): unknown {
  if (isArray(sent)) return sent.map((entry) => (entry as unknown[])?.[1]);
  return isPlain(sent) ? Object.values(sent) : sent;
}

/**
 * One number for each place at which two results have different types: 1 if `a` has kept
 * the type that was sent, -1 if `b` has, and 0 if both have converted it.
 */
function disagreements(a: unknown, b: unknown, sent: unknown): number[] {
  if (a === b || a === undefined || b === undefined) return [];
  const [mine, theirs, given] = [a, b, sent].map(sortOf);
  if (mine !== theirs) {
    return [Number(mine === given) - Number(theirs === given)];
  }
  const [own, others, originals] = [
    a,
    b,
    mine === Map ? entryValues(sent) : sent,
  ]
    .map(partsOf);
  return Object.keys(own).filter((key) => Object.hasOwn(others, key))
    .flatMap((key) => disagreements(own[key], others[key], originals[key]));
}

/**
 * The strategy of a union in which some member converts. Where two members that pass give a
 * place different types, their data cannot be merged. The one that converts fewer of those
 * places gives the data alone, and in a tie the one with more keys.
 */
export const fewestConversions: Strategy = {
  prefer(value, first, later): [unknown, unknown] {
    const places = disagreements(first, later, value);
    if (!places.length) return [first, later];
    const [own, others] = [first, later].map((data) =>
      Object.keys(partsOf(data)).length
    );
    const lead = places.reduce((sum, one) => sum + one) || own - others;
    return lead < 0 ? [later, later] : [first, first];
  },
};
