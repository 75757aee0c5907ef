import { isIpv4, isIpv6 } from "./ip.ts";
import { defineRule, type KnownRule } from "./keywords.ts";

// A repeated group costs a regular expression stack space at every turn. So each
// part is one run of allowed characters, less the sequences that it forbids.
const ATOMS = /^[\w!#$%&'*+/=?^`{|}~.-]+$/;
const EMPTY_ATOM = /^\.|\.\.|\.$/;
const ESCAPED = /\\[ -~]/g;
const QUOTED = /^"[ !#-[\]-~]*"$/;
const LABELS = /^[a-z\d.-]+$/i;
const BAD_LABEL = /^[.-]|\.[.-]|-\.|[.-]$/;
const ADDRESS = /^\[(IPv6:)?([\da-f:.]+)\]$/i;

function isLocalPart(text: string): boolean {
  return text.startsWith('"')
    ? QUOTED.test(text.replace(ESCAPED, " "))
    : ATOMS.test(text) && !EMPTY_ATOM.test(text);
}

function isDomain(text: string): boolean {
  const address = ADDRESS.exec(text);
  if (address) return address[1] ? isIpv6(address[2]) : isIpv4(address[2]);
  return LABELS.test(text) && !BAD_LABEL.test(text);
}

export function isAnyEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  return at > 0 && isLocalPart(text.slice(0, at)) &&
    isDomain(text.slice(at + 1));
}

/** Nearly every address is spelt like this, and all that are so spelt pass. */
const USUAL = /^[\w+-]+(?:\.[\w+-]+)*@[A-Za-z\d]+(?:[.-][A-Za-z\d]+)*$/;
const MAX_USUAL_LENGTH = 254;

function isEmail(text: string): boolean {
  return text.length <= MAX_USUAL_LENGTH && USUAL.test(text) ||
    text.includes("@") && isAnyEmail(text);
}

/**
 * Requires an email address as RFC 5321 defines it: in ASCII, with or without a
 * dot in the domain. For a sign-up form, use `publicEmail`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const mail = t.schema(t.string(t.email));
 * console.log(mail.is("root@localhost")); // => true
 * console.log(mail.is("root")); // => false
 * ```
 */
export const email: KnownRule<string> = /* @__PURE__ */ defineRule(
  isEmail,
  "an email address",
  { string: { format: "email" } },
  { rule: "email" },
);
