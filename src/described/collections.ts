import { MAP } from "../kinds/map.ts";
import { SET } from "../kinds/set.ts";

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

/** A `Set` whose items all pass. JSON has an array for it. */
export function setOf<const Values>(
  values: Values,
  source?: Source,
): SetNode<Values> {
  const node = { type: "set", values, json: !!source, "~kind": SET } as const;
  return node;
}

/** A `Map` whose keys and values all pass. JSON has an object or a list of entries for it. */
export function mapOf<const Keys, const Values>(
  keys: Keys,
  values: Values,
  source?: Source,
): MapNode<Keys, Values> {
  const node = {
    type: "map",
    keys,
    values,
    json: !!source,
    "~kind": MAP,
  } as const;
  return node;
}
