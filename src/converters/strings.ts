import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

/**
 * Removes white space from both ends of a string.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const name = t.schema(t.convert(t.string(), t.trim));
 * console.log(name.parse(" Ada ").length); // => 3
 * ```
 */
export const trim: KnownConverter<never> = /* @__PURE__ */ defineConverter(
  (text) => text.trim(),
);

/**
 * Converts a string to lower case.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const name = t.schema(t.convert(t.string(), t.toLowerCase));
 * console.log(name.parse("Ada")); // => ada
 * ```
 */
export const toLowerCase: KnownConverter<never> =
  /* @__PURE__ */ defineConverter((text) => text.toLowerCase());

/**
 * Replaces each CRLF or CR with a line feed. A browser counts a line break in a
 * text area as one character, but sends two.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const text = t.schema(t.convert(t.string(), t.toLineFeeds));
 * console.log(text.parse("a\r\nb").length); // => 3
 * ```
 */
export const toLineFeeds: KnownConverter<never> =
  /* @__PURE__ */ defineConverter((text) => text.replace(/\r\n?/g, "\n"));

/**
 * Makes a converter that splits a string into a list. An empty string becomes an
 * empty list.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.schema(t.convert(t.array(t.string()), t.splitAt(",")));
 * console.log(tags.parse("a,b")); // => ["a", "b"]
 * ```
 *
 * @throws {TypeError} If `separator` is not a string of one character or more.
 */
export function splitAt(separator: string): KnownConverter<string> {
  if (typeof separator !== "string" || !separator) {
    throw new TypeError(
      "Cannot make splitAt: the separator is empty or no string",
    );
  }
  return defineConverter((text) => text ? text.split(separator) : [], {
    text: `text with ${JSON.stringify(separator)} between the items`,
    json: { type: "string" },
  });
}

/** How every JSON text starts. Any other is spared a costly exception. */
const JSON_START = /^[ \t\n\r]*(?:[[{"\d-]|true|false|null)/;

function readJson(text: string): unknown {
  if (!JSON_START.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Converts JSON text to the value that it holds.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const ids = t.schema(t.convert(t.array(t.number()), t.fromJson));
 * console.log(ids.parse("[1, 2]")); // => [1, 2]
 * ```
 */
export const fromJson: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  readJson,
  { text: "JSON text of that", json: { type: "string" } },
);
