import { BASE64_PATTERN, isBase64 } from "../rules/base64.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

function readBytes(text: string): Uint8Array | undefined {
  if (!isBase64(text)) return undefined;
  const { fromBase64 } = Uint8Array as {
    fromBase64?(text: string): Uint8Array;
  };
  if (fromBase64) return fromBase64(text);
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/**
 * Converts Base64 text, with its padding, to a `Uint8Array`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const bytes = t.schema(t.convert(t.instance(Uint8Array), t.toBytes));
 * console.log(bytes.parse("AQI=")); // => Uint8Array(2) [1, 2]
 * ```
 */
export const toBytes: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  readBytes,
  {
    text: "Base64 text",
    message: "expected Base64 text",
    json: {
      type: "string",
      contentEncoding: "base64",
      pattern: BASE64_PATTERN,
    },
  },
);
