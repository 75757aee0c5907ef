import type { KnownConverter } from "../types/annotations.ts";
import { isArray, isPlain } from "../values.ts";

/** A converter that makes a collection. `convert` tells a node of that kind to do so itself. */
export type CollectionConverter<Kind> = KnownConverter<never> & {
  /** The kind of node that it is for. */
  readonly makes: Kind;
};

/**
 * Converts an array to a `Set`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.schema(t.convert(t.set(t.string()), t.toSet));
 * console.log(tags.parse(["tea"])); // => Set(1) { "tea" }
 * ```
 */
export const toSet: CollectionConverter<"set"> = /* @__PURE__ */ Object.assign(
  (value: unknown): unknown => isArray(value) ? new Set(value) : value,
  {
    makes: "set" as const,
    takes: { text: "an array", json: { type: "array" } },
  },
);

function readMap(value: unknown): unknown {
  if (isPlain(value)) return new Map(Object.entries(value));
  const isEntries = isArray(value) &&
    value.every((entry) => isArray(entry) && entry.length === 2);
  const map = isEntries && new Map(value as [unknown, unknown][]);
  // Of the entries with one key, a map would keep only the last.
  return map && map.size === (value as unknown[]).length ? map : value;
}

/**
 * Converts an object, or a list of entries, to a `Map`. A list must not repeat a
 * key.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const stock = t.schema(t.convert(t.map(t.string(), t.number()), t.toMap));
 * console.log(stock.parse({ tea: 2 })); // => Map(1) { "tea" => 2 }
 * ```
 */
export const toMap: CollectionConverter<"map"> = /* @__PURE__ */ Object.assign(
  readMap,
  {
    makes: "map" as const,
    takes: {
      text: "an object or a list of entries",
      json: {
        anyOf: [{ type: "object" }, {
          type: "array",
          items: { type: "array", items: {}, minItems: 2, maxItems: 2 },
        }],
      },
    },
  },
);
