import type { Kind } from "../plan/kind.ts";
import { addChild, addItem, Failure, isFailure } from "../runtime/failure.ts";
import { isArray, type Keyed } from "../values.ts";
import {
  ANYTHING,
  type Contained,
  containerConversions,
  isUnchanged,
  parseContents,
} from "./contents.ts";
import type { MapForm } from "./nodes.ts";
import { readParts } from "./read.ts";

type MapEntry = [key: unknown, value: unknown];

/** A `Map`, or what JSON has for one. */
export type MapInput = Map<unknown, unknown> | Keyed | MapEntry[];

const INSTANCE = { type: "instance", of: Map };
const OR_JSON = {
  type: "union",
  of: [
    INSTANCE,
    { type: "record", values: ANYTHING },
    { type: "array", items: [ANYTHING, ANYTHING] },
  ],
};

export function entriesOf(given: MapInput): MapEntry[] {
  return given instanceof Map || isArray(given)
    ? [...given]
    : Object.entries(given);
}

/** An entry's step in a path: its key, or its position if no path can hold that key. */
export function stepTo(key: unknown, position: number): string | number {
  return typeof key === "string" || typeof key === "number" ? key : position;
}

/** The map of some parsed entries. It would keep only the last of those that have one key. */
export function toMap(entries: MapEntry[], given: MapInput): unknown {
  const map = new Map();
  for (let i = 0; i < entries.length; i++) {
    const [key, item] = entries[i];
    if (map.has(key)) {
      const message = "expected no repeat of a key";
      const failure = new Failure(key, { code: "failed_rule", message });
      const step = isArray(given) ? i : stepTo(entriesOf(given)[i][0], i);
      return addItem(undefined, given, step, failure);
    }
    map.set(key, item);
  }
  return map;
}

/** In a list of entries, the path of a key or a value is its entry's position, and then 0 or 1. */
function withEntryPaths({ value, parts }: Failure): Failure {
  return parts!.reduce<Failure | undefined>(
    (all, { key, failure, expected }) => {
      const position = key as number;
      const entry = addItem(undefined, value, position % 2, failure, expected);
      return addChild(all, value, { key: position >> 1, failure: entry });
    },
    undefined,
  )!;
}

export const MAP: Kind<MapForm> = {
  wraps: 0,

  partsOf: ({ keys, values, json }, { side }) => [
    json && side === "input" ? OR_JSON : INSTANCE,
    keys,
    values,
  ],

  read: readParts,

  conversions: containerConversions,

  passes: (_, value, [isMap, isKey, isItem]) =>
    isMap(value) &&
    entriesOf(value as MapInput).every(([key, item]) =>
      isKey(key) && isItem(item)
    ),

  parse(_, value, [outline, keys, values], state, depthLeft): unknown {
    const given = outline.parse(value, state, depthLeft) as MapInput;
    if (isFailure(given)) return given;
    const entries = entriesOf(given);
    const isList = isArray(given);
    const contents: Contained[] = [];
    entries.forEach(([key, item], i) => {
      const step = isList ? 2 * i : stepTo(key, i);
      const prefix = isList ? undefined : "invalid key: ";
      contents.push(
        { value: key, parser: keys, key: step, prefix },
        { value: item, parser: values, key: isList ? 2 * i + 1 : step },
      );
    });
    const data = parseContents(given, contents, state, depthLeft);
    if (isFailure(data)) return isList ? withEntryPaths(data) : data;
    if (given instanceof Map && isUnchanged(contents, data)) return given;
    return toMap(entries.map((_, i) => [data[2 * i], data[2 * i + 1]]), given);
  },
};
