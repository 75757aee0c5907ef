import { defineRule, type KnownRule } from "./keywords.ts";

const IPV4 =
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const GROUP = /^[\da-f]{1,4}$/i;
const MAX_IPV6_LENGTH = 45;

export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

export function isIpv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  // An IPv4 address at the end stands for two groups.
  const tail = text.lastIndexOf(":") + 1;
  const address = isIpv4(text.slice(tail)) ? text.slice(0, tail) + "0:0" : text;
  const halves = address.split("::");
  const groups = halves.flatMap((half) => half ? half.split(":") : []);
  return groups.every((group) => GROUP.test(group)) &&
    (halves.length === 1
      ? groups.length === 8
      : halves.length === 2 && groups.length < 8);
}

/** Four decimal numbers from 0 to 255, with no leading zero: `192.0.2.1`. */
export const ipv4: KnownRule<string> = /* @__PURE__ */ defineRule(
  isIpv4,
  "an IPv4 address",
  { string: { format: "ipv4" } },
  { rule: "ipv4" },
);

/** An address as RFC 4291 writes it, with no zone or brackets: `2001:db8::1`. */
export const ipv6: KnownRule<string> = /* @__PURE__ */ defineRule(
  isIpv6,
  "an IPv6 address",
  { string: { format: "ipv6" } },
  { rule: "ipv6" },
);
