import { defineRule, type KnownRule } from "./keywords.ts";

// RFC 5321's lengths, in bytes.
const MAX_ADDRESS = 254;
const MAX_LOCAL_PART = 64;
const MAX_LABEL = 63;

// Some scripts need the two joiners to spell their words.
const ATOM = /^(?:[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]|\u200c|\u200d)+$/u;
const LABEL = /^(?!-)(?:[\p{L}\p{M}\p{N}-]|\u200c|\u200d)+(?<!-)$/u;

/** Whether a text has more bytes than `limit` in UTF-8, where a unit takes at most three. */
function isLongerThan(text: string, limit: number): boolean {
  return text.length * 3 > limit &&
    new TextEncoder().encode(text).length > limit;
}

/** The name as DNS has it, or nothing if it cannot be one. */
function inAscii(domain: string): string | undefined {
  if (/^[ -~]*$/.test(domain)) return domain;
  try {
    return new URL(`http://${domain}`).hostname;
  } catch {
    return undefined;
  }
}

function isPublicDomain(domain: string): boolean {
  const labels = domain.split(".");
  if (labels.length < 2 || /^\d+$/.test(labels.at(-1)!)) return false;
  return labels.every((label) => LABEL.test(label)) &&
    !!inAscii(domain)?.split(".").every(({ length }) => length <= MAX_LABEL);
}

export function isAnyPublicEmail(text: string): boolean {
  if (text.length > MAX_ADDRESS || isLongerThan(text, MAX_ADDRESS)) {
    return false;
  }
  const [local, domain, surplus] = text.split("@");
  return domain !== undefined && surplus === undefined &&
    !isLongerThan(local, MAX_LOCAL_PART) &&
    local.split(".").every((atom) => ATOM.test(atom)) && isPublicDomain(domain);
}

/** The usual form of an address. One that matches is valid, unless a part of it is too long. */
const USUAL =
  /^[\w+-]+(?:\.[\w+-]+)*@[A-Za-z\d]+(?:[.-][A-Za-z\d]+)*\.[A-Za-z]+$/;

function isPublicEmail(text: string): boolean {
  return text.length <= MAX_LABEL && USUAL.test(text) ||
    text.includes("@") && isAnyPublicEmail(text);
}

/**
 * Requires an email address that a person could have. It may be in any script,
 * and needs a dot in its domain.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const mail = t.schema(t.string(t.publicEmail));
 * console.log(mail.is("åse@example.no")); // => true
 * console.log(mail.is("root@localhost")); // => false
 * ```
 */
export const publicEmail: KnownRule<string> = /* @__PURE__ */ defineRule(
  isPublicEmail,
  "an email address, such as name@example.com",
  {
    string: {
      format: "idn-email",
      maxLength: MAX_ADDRESS,
      pattern: "^[^@\\s]{1,64}@[^@\\s.]+(\\.[^@\\s.]+)+$",
    },
  },
  { rule: "publicEmail" },
);
