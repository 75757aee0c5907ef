import { defineRule, type KnownRule } from "./keywords.ts";

const IPV4 =
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const EIGHT_GROUPS = /^(?:[\da-f]{1,4}:){7}[\da-f]{1,4}$/i;
/** At most seven groups, with `::` somewhere among them. */
const SHORTENED =
  /^(?!(?::*\w+\b){8})(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?::(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?$/i;

export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

export function isIpv6(text: string): boolean {
  // An IPv4 address at the end stands for two groups.
  const tail = text.lastIndexOf(":") + 1;
  const address = isIpv4(text.slice(tail)) ? text.slice(0, tail) + "0:0" : text;
  return EIGHT_GROUPS.test(address) || SHORTENED.test(address);
}

/**
 * Requires an IPv4 address: four decimal numbers from 0 to 255, with no leading
 * zeros.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const address = t.schema(t.string(t.ipv4));
 * console.log(address.is("192.0.2.1")); // => true
 * console.log(address.is("192.0.2.256")); // => false
 * ```
 */
export const ipv4: KnownRule<string> = /* @__PURE__ */ defineRule(
  isIpv4,
  "an IPv4 address",
  { string: { format: "ipv4" } },
  { rule: "ipv4" },
);

/**
 * Requires an IPv6 address as RFC 4291 writes it, with no zone or brackets.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const address = t.schema(t.string(t.ipv6));
 * console.log(address.is("2001:db8::1")); // => true
 * console.log(address.is("[2001:db8::1]")); // => false
 * ```
 */
export const ipv6: KnownRule<string> = /* @__PURE__ */ defineRule(
  isIpv6,
  "an IPv6 address",
  { string: { format: "ipv6" } },
  { rule: "ipv6" },
);
