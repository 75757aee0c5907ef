import { defineRule, type KnownRule } from "./keywords.ts";

/** The part of a URL in which the host stands, unless its spelling is very odd. */
const AUTHORITY = /^[^:]*:[/\\\t\n\r]*([^/?#]*)/;

/** Encoding a name in another script takes quadratic time. DNS ends at 253. */
const MAX_ENCODED_HOST = 2000;

function hasLongEncodedHost(text: string): boolean {
  const authority = AUTHORITY.exec(text)?.[1] ?? "";
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  return host.length > MAX_ENCODED_HOST &&
    /^[^:]*(?:https?|wss?|ftp|file):/i.test(text) &&
    /[^ -~]|%|xn--/i.test(host);
}

export function parseAnyUrl(text: string): URL | undefined {
  if (text.length > MAX_ENCODED_HOST && hasLongEncodedHost(text)) {
    return undefined;
  }
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/**
 * Nearly every URL starts like this, and all that do pass, since no path is refused. It leaves
 * out a label that could be part of an IP address, and `xn--`, which has to be decoded.
 */
const USUAL_START =
  /^https?:\/\/[a-z][a-z\d]*(?:\.[a-z][a-z\d]*|-[a-z\d]+)*(?::\d{1,4})?(?:[/?#]|$)/;

/** A repeated group costs a regular expression stack space at every turn, so the length counts. */
function isUsual(text: string): boolean {
  return text.length <= MAX_ENCODED_HOST && USUAL_START.test(text);
}

/** Whether `URL.canParse` may be asked. Node 20's refuses other characters once it is optimised. */
function isShortAscii(text: string): boolean {
  return text.length <= MAX_ENCODED_HOST && !/[^ -~]/.test(text);
}

/** `URL.canParse` spares an exception, which costs forty times as much. Older hosts lack it. */
export function isUrl(text: string): boolean {
  return isUsual(text) || text.includes(":") &&
      (isShortAscii(text) && URL.canParse as unknown
        ? URL.canParse(text)
        : !!parseAnyUrl(text));
}

export function parseUrl(text: string): URL | undefined {
  return isUrl(text) ? new URL(text) : undefined;
}

/**
 * Requires text that `new URL` accepts. That includes any scheme, even
 * `javascript:`. For a link on a web page, use {@linkcode webUrl}.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const database = t.schema(t.string(t.url));
 * console.log(database.is("postgres://db/shop")); // => true
 * console.log(database.is("/path")); // => false
 * ```
 */
export const url: KnownRule<string> = /* @__PURE__ */ defineRule(
  isUrl,
  "a URL",
  undefined,
  { rule: "url" },
);

/**
 * Requires a {@linkcode url} that starts with `http` or `https`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const link = t.schema(t.string(t.webUrl));
 * console.log(link.is("https://example.com")); // => true
 * console.log(link.is("javascript:alert(1)")); // => false
 * ```
 */
export const webUrl: KnownRule<string> = /* @__PURE__ */ defineRule(
  (text) => isUsual(text) || /^https?:$/.test(parseUrl(text)?.protocol ?? ""),
  "a web address that starts with http:// or https://",
  undefined,
  { rule: "webUrl" },
);
