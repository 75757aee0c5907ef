import { defineRule, type KnownRule } from "./keywords.ts";

export const BASE64_PATTERN =
  "^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$";

/** The same test as that pattern, which would use up the stack on a long text. */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);
}

/**
 * Requires Base64 text in the standard alphabet of RFC 4648, with its padding.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const data = t.schema(t.string(t.base64));
 * console.log(data.is("dGVhcw==")); // => true
 * console.log(data.is("dGVhcw")); // => false
 * ```
 */
export const base64: KnownRule<string> = /* @__PURE__ */ defineRule(
  isBase64,
  "Base64 text",
  { string: { contentEncoding: "base64", pattern: BASE64_PATTERN } },
  { rule: "base64" },
);
