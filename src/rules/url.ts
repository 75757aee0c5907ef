import { defineRule, type KnownRule } from "./keywords.ts";

/** The part of a URL in which the host stands, unless its spelling is very odd. */
const AUTHORITY = /^[^:]*:[/\\\t\n\r]*([^/?#]*)/;

/** Encoding a name in another script takes quadratic time. DNS ends at 253. */
const MAX_ENCODED_HOST = 2000;

export function parseUrl(text: string): URL | undefined {
  if (text.length > MAX_ENCODED_HOST) {
    const authority = AUTHORITY.exec(text)?.[1] ?? "";
    const host = authority.slice(authority.lastIndexOf("@") + 1);
    const isEncoded = /^[^:]*(?:https?|wss?|ftp|file):/i.test(text) &&
      /[^ -~]|%|xn--/i.test(host);
    if (isEncoded && host.length > MAX_ENCODED_HOST) return undefined;
  }
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** What the URL Standard parses, of any scheme: `postgres://u:p^a@db/x`. */
export const url: KnownRule<string> = /* @__PURE__ */ defineRule(
  (text) => parseUrl(text) !== undefined,
  "a URL",
  undefined,
  { rule: "url" },
);

/** A {@linkcode url} with `http` or `https`, which always has a host. */
export const webUrl: KnownRule<string> = /* @__PURE__ */ defineRule(
  (text) => /^https?:$/.test(parseUrl(text)?.protocol ?? ""),
  "a web address that starts with http:// or https://",
  undefined,
  { rule: "webUrl" },
);
