import type { KnownRule } from "./keywords.ts";
import { matching } from "./matching.ts";

/** A ULID, in either letter case. One that starts with 8 or more would not fit its 128 bits. */
export const ulid: KnownRule<string> = /* @__PURE__ */ matching(
  "^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$",
  "a ULID",
  "ulid",
);

/** RFC 1123's host name, in ASCII: at most 253 characters, and 63 in a label. */
export const hostname: KnownRule<string> = /* @__PURE__ */ matching(
  "^(?=.{1,253}$)[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?(\\.[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$",
  "a host name",
  "hostname",
);
