import type { KnownConverter } from "../types/annotations.ts";
import { isArray, isPlain } from "../values.ts";

/** A converter that makes a collection. `convert` tells a node of that kind to do so itself. */
export type CollectionConverter<Kind> = KnownConverter<never> & {
  /** The kind of node that it is for. */
  readonly makes: Kind;
};

/** An array to a `Set`. */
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

/** An object, or a list of entries in which no key is repeated, to a `Map`. */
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
