import { defineRule, type KnownRule } from "../rules/keywords.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

const PATTERN = "^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$";

/** The same test as that pattern, which would use up the stack on a long text. */
function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);
}

/** Base64 text with its padding. */
export const base64Text: KnownRule<string> = /* @__PURE__ */ defineRule(
  isBase64,
  "Base64 text",
  { string: { contentEncoding: "base64", pattern: PATTERN } },
  { rule: "base64" },
);

function readBytes(text: string): Uint8Array | undefined {
  if (!isBase64(text)) return undefined;
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** Base64 text, with its padding, to a `Uint8Array`. */
export const toBytes: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  readBytes,
  {
    text: "Base64 text",
    message: "expected Base64 text",
    json: {
      type: "string",
      contentEncoding: "base64",
      pattern: PATTERN,
    },
  },
);
