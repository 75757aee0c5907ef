import { defineRule, type KnownRule } from "./keywords.ts";

// RFC 5321's lengths, in bytes.
const MAX_ADDRESS = 254;
const MAX_LOCAL_PART = 64;
const MAX_LABEL = 63;

// Some scripts need the two joiners to spell their words.
const ATOM = /^(?:[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]|\u200c|\u200d)+$/u;
const LABEL = /^(?!-)(?:[\p{L}\p{M}\p{N}-]|\u200c|\u200d)+(?<!-)$/u;

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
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

function isPublicEmail(text: string): boolean {
  if (text.length > MAX_ADDRESS || byteLength(text) > MAX_ADDRESS) return false;
  const [local, domain, surplus] = text.split("@");
  return domain !== undefined && surplus === undefined &&
    byteLength(local) <= MAX_LOCAL_PART &&
    local.split(".").every((atom) => ATOM.test(atom)) && isPublicDomain(domain);
}

/** An address that a person could have, in any script. The domain needs a dot. */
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
