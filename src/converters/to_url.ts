import { parseUrl } from "../rules/url.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

/** The text of an absolute URL to a `URL`. */
export const toUrl: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  parseUrl,
  {
    text: "text such as https://example.com/",
    message: "expected a URL, such as https://example.com/",
    json: { type: "string", format: "uri" },
  },
);
