import { isIpv6 } from "./ip.ts";
import { defineRule, type KnownRule } from "./keywords.ts";

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const AUTHORITY =
  /^(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const PATH_AND_QUERY = /^[\w.~!$&'()*+,;=%:@/?-]*$/;

/** Spelt without the `i` flag, which JSON Schema does not have. */
const HTTP_WITH_HOST =
  "^[Hh][Tt][Tt][Pp][Ss]?://(?:[^/?#@]*@)?[^/?#@:][^/?#@]*(?:[/?#]|$)";
const HTTP = /* @__PURE__ */ new RegExp(HTTP_WITH_HOST);

function isAuthority(text: string): boolean {
  const match = AUTHORITY.exec(text);
  if (!match) return false;
  const [, address] = match;
  return address === undefined || isIpv6(address) ||
    FUTURE_ADDRESS.test(address);
}

export function isAnyUri(text: string): boolean {
  const scheme = SCHEME.exec(text);
  if (!scheme || BAD_ESCAPE.test(text)) return false;
  const rest = text.slice(scheme[0].length);
  const authority = /^\/\/[^/?#]*/.exec(rest)?.[0] ?? "";
  // A fragment has the characters of a query, so only its `#` needs taking out.
  return isAuthority(authority.slice(2)) &&
    PATH_AND_QUERY.test(rest.slice(authority.length).replace("#", ""));
}

/** Nearly every URI is spelt like this, and all that are so spelt pass. */
const USUAL =
  /^[a-z]+:\/\/[\w.-]+(?::\d+)?(?:[/?][\w.~!$&'()*+,;=:@/?-]*(?:%[\dA-Fa-f]{2}[\w.~!$&'()*+,;=:@/?-]*)*)?(?:#[\w./-]*)?$/;

/** A repeated group costs a regular expression stack space at every turn. */
const MAX_USUAL_LENGTH = 2000;

function isUri(text: string): boolean {
  return text.length <= MAX_USUAL_LENGTH && USUAL.test(text) || isAnyUri(text);
}

/**
 * Requires a URI as RFC 3986 defines it: in ASCII, and with a scheme of any
 * kind.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const link = t.schema(t.string(t.uri));
 * console.log(link.is("urn:isbn:0451450523")); // => true
 * console.log(link.is("/path")); // => false
 * ```
 */
export const uri: KnownRule<string> = /* @__PURE__ */ defineRule(
  isUri,
  "a URI",
  { string: { format: "uri" } },
  { rule: "uri" },
);

/**
 * Requires a {@linkcode uri} that starts with `http` or `https` and has a host.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const link = t.schema(t.string(t.httpUrl));
 * console.log(link.is("https://example.com/a")); // => true
 * console.log(link.is("ftp://example.com/a")); // => false
 * ```
 */
export const httpUrl: KnownRule<string> = /* @__PURE__ */ defineRule(
  (text) => HTTP.test(text) && isUri(text),
  "an http or https URL",
  { string: { format: "uri", pattern: HTTP_WITH_HOST } },
  { rule: "httpUrl" },
);
