import { defineRule, type KnownRule } from "./keywords.ts";

export const BASE64_PATTERN =
  "^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$";

/** The same test as that pattern, which would use up the stack on a long text. */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);
}

/** Base64 text in RFC 4648's standard alphabet, with its padding. */
export const base64: KnownRule<string> = /* @__PURE__ */ defineRule(
  isBase64,
  "Base64 text",
  { string: { contentEncoding: "base64", pattern: BASE64_PATTERN } },
  { rule: "base64" },
);
