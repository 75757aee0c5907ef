import { defineRule, type KnownRule, markRule } from "./keywords.ts";

/** A bigint or an infinity makes a fine bound, but is no JSON number. */
function bound(
  limit: number | bigint,
  keywords: Record<string, unknown>,
): KnownRule<never>["keywords"] {
  if (Number.isFinite(limit)) return { number: keywords };
  if (!Number.isNaN(Number(limit))) return undefined;
  const [name] = Object.keys(keywords);
  throw new RangeError(
    `Cannot make ${name.startsWith("e") ? "an" : "a"} ${name} of ${limit}`,
  );
}

/** `limit` or more. */
export function min(limit: number | bigint): KnownRule<number | bigint> {
  const message = `expected at least ${limit}`;
  return markRule(
    (value) => value >= limit || message,
    message,
    bound(limit, { minimum: limit }),
    { rule: "min", limit },
  );
}

/** `limit` or less. */
export function max(limit: number | bigint): KnownRule<number | bigint> {
  const message = `expected at most ${limit}`;
  return markRule(
    (value) => value <= limit || message,
    message,
    bound(limit, { maximum: limit }),
    { rule: "max", limit },
  );
}

/** More than `limit`. */
export function greaterThan(
  limit: number | bigint,
): KnownRule<number | bigint> {
  const message = `expected more than ${limit}`;
  return markRule(
    (value) => value > limit || message,
    message,
    bound(limit, { exclusiveMinimum: limit }),
    { rule: "greaterThan", limit },
  );
}

/** Less than `limit`. */
export function lessThan(limit: number | bigint): KnownRule<number | bigint> {
  const message = `expected less than ${limit}`;
  return markRule(
    (value) => value < limit || message,
    message,
    bound(limit, { exclusiveMaximum: limit }),
    { rule: "lessThan", limit },
  );
}

/** A whole number. */
export const integer: KnownRule<number> = /* @__PURE__ */ defineRule(
  (value) => Number.isInteger(value),
  "an integer",
  { number: { type: "integer" } },
  { rule: "integer" },
);

/** A whole number that is too small for `JSON.parse` to have rounded it. */
export const safeInteger: KnownRule<number> = /* @__PURE__ */ defineRule(
  (value) => Number.isSafeInteger(value),
  "an integer from -9007199254740991 to 9007199254740991",
  {
    number: {
      type: "integer",
      minimum: -9007199254740991,
      maximum: 9007199254740991,
    },
  },
  { rule: "safeInteger" },
);

/** A number as it is written: 19.99 is 1999 times ten to the power of -2. */
function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** No two decimals of fewer digits than this has are the same number. */
const MAX_EXACT = 1e15;

export function isAnyMultiple(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) {
    return value % step === 0;
  }
  if (!Number.isFinite(value)) return false;
  const [digits, exponent] = toDecimal(value);
  const [stepDigits, stepExponent] = toDecimal(step);
  const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
  return (exponent < stepExponent
    ? digits % (stepDigits * scale)
    : digits * scale % stepDigits) === 0n;
}

/**
 * A whole multiple of `step`. Numbers count as the decimals that they are
 * written as, so 19.99 is a multiple of 0.01.
 */
export function multipleOf(step: number): KnownRule<number> {
  if (!(Number.isFinite(step) && step > 0)) {
    throw new RangeError(
      `Cannot make multipleOf: ${step} is not a positive number`,
    );
  }
  const [digits, exponent] = toDecimal(step);
  const scale = Number(`1e${Math.max(0, -exponent)}`);
  const scaledStep = exponent < 0 ? Number(digits) : step;
  const isStepUsual = scale <= MAX_EXACT && scaledStep <= MAX_EXACT;

  function isMultiple(value: number): boolean {
    const scaled = Math.round(value * scale);
    // Unless that short decimal gives the value back, the value has more places than the step.
    return isStepUsual && Math.abs(scaled) < MAX_EXACT
      ? scaled / scale === value && Number.isInteger(scaled / scaledStep)
      : isAnyMultiple(value, step);
  }

  return defineRule(isMultiple, `a multiple of ${step}`, {
    number: { multipleOf: step },
  }, { rule: "multipleOf", limit: step });
}
