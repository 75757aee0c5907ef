// What a text says. Each function gives `undefined` where it would have to guess.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** Longer digits stay text, as making a bigint of them takes more than linear time. */
const INTEGER = /^[+-]?\d{1,1000}$/;

/** The digits of a decimal, without its sign, point, exponent and outer zeros. */
export function significantDigits(decimal: string): string {
  const digits = decimal.split(/e/i, 1)[0].replace(/\D/g, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}

/** A decimal, unless a number would lose digits of its whole part, or all of them. */
export function readNumber(text: string): number | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const number = Number(text);
  if (!Number.isFinite(number)) return undefined;
  if (number !== 0 && Math.abs(number) <= Number.MAX_SAFE_INTEGER) {
    return number;
  }
  // 1e23 is no exact number either, but it comes back as it was written.
  const isKept = INTEGER.test(text)
    ? BigInt(text) === BigInt(number)
    : significantDigits(text) === significantDigits(String(number));
  return isKept ? number : undefined;
}

export function readBigInt(text: string): bigint | undefined {
  return INTEGER.test(text) ? BigInt(text) : undefined;
}

export function readBoolean(text: string): boolean | undefined {
  if (/^(?:true|on|1)$/i.test(text)) return true;
  return /^(?:false|off|0)$/i.test(text) ? false : undefined;
}
