import type { Kind } from "../plan/kind.ts";
import { addChild, addItem, Failure, isFailure } from "../runtime/failure.ts";
import { isArray, type Keyed } from "../values.ts";
import { type Collection, withContents } from "./collection_source.ts";
import { ANYTHING, containerConversions, parseContents } from "./contents.ts";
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

/** The first key, its value, the second key, and so on. */
function keysAndValues(given: MapInput): unknown[] {
  const all: unknown[] = [];
  if (given instanceof Map) given.forEach((item, key) => all.push(key, item));
  else if (isArray(given)) {
    for (const [key, item] of given) all.push(key, item);
  } else for (const key of Object.keys(given)) all.push(key, given[key]);
  return all;
}

/** The map of such a list once it is parsed. It would keep only the last entry of each key. */
export function mapOfPairs(pairs: unknown[], given: MapInput): unknown {
  const map = new Map();
  for (let i = 0; 2 * i < pairs.length; i++) {
    const key = pairs[2 * i];
    map.set(key, pairs[2 * i + 1]);
    if (map.size === i) {
      const message = "expected no repeat of a key";
      const failure = new Failure(key, { code: "failed_rule", message });
      const step = isArray(given) ? i : stepTo(entriesOf(given)[i][0], i);
      return addItem(undefined, given, step, failure);
    }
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

const MAPS: Collection = {
  open: (value) => value instanceof Map ? keysAndValues(value) : undefined,
  close: (pairs) =>
    new Map(
      pairs.flatMap((key, i): MapEntry[] => i % 2 ? [] : [[key, pairs[i + 1]]]),
    ),
};

export const MAP: Kind<MapForm> = {
  wraps: 0,

  partsOf: ({ keys, values, json }, { side, isText }) => [
    (json || isText) && side === "input" ? OR_JSON : INSTANCE,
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
    const isList = isArray(given);
    const sent = keysAndValues(given);
    const data = parseContents(
      given,
      {
        values: sent,
        parserAt: (i) => i % 2 ? values : keys,
        keyAt: (i) => isList ? i : stepTo(sent[i - i % 2], i >> 1),
        prefixAt: (i) => isList || i % 2 ? undefined : "invalid key: ",
      },
      state,
      depthLeft,
    );
    if (isFailure(data)) return isList ? withEntryPaths(data) : data;
    if (given instanceof Map && data === sent) return given;
    const map = mapOfPairs(data, given);
    return isFailure(map) ? map : withContents(state, MAPS, map, [data, sent]);
  },
};
