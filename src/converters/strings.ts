import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

/** Takes white space off both ends of a string. */
export const trim: KnownConverter<never> = /* @__PURE__ */ defineConverter(
  (text) => text.trim(),
);

/** Puts a string in lower case. */
export const toLowerCase: KnownConverter<never> =
  /* @__PURE__ */ defineConverter((text) => text.toLowerCase());

/** Makes each CRLF or CR a line feed. A browser counts a line break as one, and sends two. */
export const toLineFeeds: KnownConverter<never> =
  /* @__PURE__ */ defineConverter((text) => text.replace(/\r\n?/g, "\n"));

/**
 * Splits a string into a list. An empty string is an empty list.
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

/** JSON text to its value. */
export const fromJson: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  readJson,
  { text: "JSON text of that", json: { type: "string" } },
);
