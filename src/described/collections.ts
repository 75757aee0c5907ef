import { addItem, Failure, type Part } from "../runtime/failure.ts";
import { isArray, isString, type Keyed } from "../values.ts";
import { ANYTHING, nodeFor, partsWithin } from "./view.ts";

/** With `"json"`, parsing also makes the collection from what JSON has in its place. */
export type Source = "json" | undefined;

/** To the compiler, a node for a `Set`. */
export interface SetNode<Values> {
  /** The kind of node. */
  readonly type: "set";
  /** The description of every item. */
  readonly values: Values;
}

/** To the compiler, a node for a `Map`. */
export interface MapNode<Keys, Values> {
  /** The kind of node. */
  readonly type: "map";
  /** The description of every key. */
  readonly keys: Keys;
  /** The description of every value. */
  readonly values: Values;
}

type Entry = [key: unknown, value: unknown];
type MapSource = Map<unknown, unknown> | Keyed | unknown[];

const ANY_LIST = { type: "array", items: ANYTHING };
const ANY_RECORD = { type: "record", values: ANYTHING };

function anyOf(...of: object[]): object {
  return { type: "union", of };
}

/** A `Set` whose items all pass. JSON has an array for it. */
export function setOf<const Values>(
  values: Values,
  source?: Source,
): SetNode<Values> {
  const set = { type: "instance", of: Set };
  const list = { type: "array", items: values };
  return nodeFor<Iterable<unknown>, SetNode<Values>>({
    is: (value) => value instanceof Set,
    outer: source ? anyOf(set, ANY_LIST) : set,
    converts: !!source,
    inner: list,
    open: (items) => [...items],
    close: (items) => new Set(items),
    place: (part) => [part],
    exported: { input: source ? list : set, output: set },
  });
}

function entriesOf(value: MapSource): unknown[] {
  return value instanceof Map || isArray(value)
    ? [...value]
    : Object.entries(value);
}

/** An entry's step in a path: its key, or its position if no path can hold that key. */
function stepTo(entries: unknown[], i: number): string | number {
  const [key] = entries[i] as Entry;
  return isString(key) || typeof key === "number" ? key : i;
}

/** A `Map` would keep only the last of the entries that have one key. */
function toMap(entries: unknown[], value: MapSource): unknown {
  const map = new Map();
  for (const [i, [key, item]] of (entries as Entry[]).entries()) {
    if (map.has(key)) {
      const message = "expected no repeat of a key";
      const failure = new Failure(key, { code: "failed_rule", message });
      const step = isArray(value) ? i : stepTo(entriesOf(value), i);
      return addItem(undefined, value, step, failure);
    }
    map.set(key, item);
  }
  return map;
}

/** A `Map` whose keys and values all pass. JSON has an object or a list of entries for it. */
export function mapOf<const Keys, const Values>(
  keys: Keys,
  values: Values,
  source?: Source,
): MapNode<Keys, Values> {
  const map = { type: "instance", of: Map };
  const list = { type: "array", items: [keys, values] };
  const record = { type: "record", keys, values };
  return nodeFor<MapSource, MapNode<Keys, Values>>({
    is: (value) => value instanceof Map,
    outer: source ? anyOf(map, ANY_RECORD, ANY_LIST) : map,
    converts: !!source,
    inner: list,
    open: entriesOf,
    close: toMap,
    place(entry, value, entries): Part[] {
      if (isArray(value)) return [entry];
      const key = stepTo(entries, entry.key);
      return partsWithin(entry).map((part) =>
        part.key === 0
          ? { ...part, key, prefix: "invalid key: " }
          : { ...part, key }
      );
    },
    exported: { input: source ? anyOf(record, list) : map, output: map },
  });
}
