import type { KnownRule } from "./keywords.ts";
import { matching } from "./matching.ts";

/**
 * Requires a ULID, in either letter case. One that starts with 8 or more is
 * refused, since it would not fit in 128 bits.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const id = t.schema(t.string(t.ulid));
 * console.log(id.is("01ARZ3NDEKTSV4RRFFQ69G5FAV")); // => true
 * console.log(id.is("01ARZ3")); // => false
 * ```
 */
export const ulid: KnownRule<string> = /* @__PURE__ */ matching(
  "^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$",
  "a ULID",
  "ulid",
);

/**
 * Requires a host name as RFC 1123 defines it: in ASCII, with at most 253
 * characters, and 63 in each label.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const host = t.schema(t.string(t.hostname));
 * console.log(host.is("example.com")); // => true
 * console.log(host.is("example.com:80")); // => false
 * ```
 */
export const hostname: KnownRule<string> = /* @__PURE__ */ matching(
  "^(?=.{1,253}$)[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?(\\.[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$",
  "a host name",
  "hostname",
);
