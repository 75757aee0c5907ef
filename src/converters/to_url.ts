import { parseUrl } from "../rules/url.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

/**
 * Converts the text of an absolute URL to a `URL`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const link = t.schema(t.convert(t.instance(URL), t.toUrl));
 * console.log(link.parse("https://example.com/a").pathname); // => /a
 * ```
 */
export const toUrl: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  parseUrl,
  {
    text: "text such as https://example.com/",
    message: "expected a URL, such as https://example.com/",
    json: { type: "string", format: "uri" },
  },
);
