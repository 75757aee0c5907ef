// Where several members of a union describe the data, its JSON has all that any of them writes.
import { put } from "../runtime/copies.ts";
import type { Strategy } from "../types/parser.ts";
import { isArray, isObject } from "../values.ts";

/** `first`, with the keys that only `later` has, at any depth. */
function overlay(first: unknown, later: unknown): unknown {
  if (first === later) return first;
  if (isArray(first) && isArray(later)) {
    return first.map((item, i) => overlay(item, later[i]));
  }
  if (!isObject(first) || !isObject(later)) return first;
  const both = { ...first };
  for (const [key, value] of Object.entries(later)) {
    const isShared = Object.hasOwn(first, key);
    put(both, key, isShared ? overlay(first[key], value) : value);
  }
  return both;
}

/** A union's usual merge may give back the input, if that has all the keys. This never does. */
export const OVERLAY: Strategy = {
  prefer(_, first, later): [unknown, unknown] {
    const both = overlay(first, later);
    return [both, both];
  },
};
