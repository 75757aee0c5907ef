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

/**
 * Requires a number or a bigint to be `limit` or more.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const age = t.schema(t.number(t.min(18)));
 * console.log(age.is(18)); // => true
 * console.log(age.is(17)); // => false
 * ```
 */
export function min(limit: number | bigint): KnownRule<number | bigint> {
  const message = `expected at least ${limit}`;
  return markRule(
    (value) => value >= limit || message,
    message,
    bound(limit, { minimum: limit }),
    { rule: "min", limit },
  );
}

/**
 * Requires a number or a bigint to be `limit` or less.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const stars = t.schema(t.number(t.max(5)));
 * console.log(stars.is(5)); // => true
 * console.log(stars.is(6)); // => false
 * ```
 */
export function max(limit: number | bigint): KnownRule<number | bigint> {
  const message = `expected at most ${limit}`;
  return markRule(
    (value) => value <= limit || message,
    message,
    bound(limit, { maximum: limit }),
    { rule: "max", limit },
  );
}

/**
 * Requires a number or a bigint to be greater than `limit`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const price = t.schema(t.number(t.greaterThan(0)));
 * console.log(price.is(0.5)); // => true
 * console.log(price.is(0)); // => false
 * ```
 */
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

/**
 * Requires a number or a bigint to be less than `limit`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const share = t.schema(t.number(t.lessThan(1)));
 * console.log(share.is(0.5)); // => true
 * console.log(share.is(1)); // => false
 * ```
 */
export function lessThan(limit: number | bigint): KnownRule<number | bigint> {
  const message = `expected less than ${limit}`;
  return markRule(
    (value) => value < limit || message,
    message,
    bound(limit, { exclusiveMaximum: limit }),
    { rule: "lessThan", limit },
  );
}

/**
 * Requires a whole number.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const count = t.schema(t.number(t.integer));
 * console.log(count.is(3)); // => true
 * console.log(count.is(2.5)); // => false
 * ```
 */
export const integer: KnownRule<number> = /* @__PURE__ */ defineRule(
  (value) => Number.isInteger(value),
  "an integer",
  { number: { type: "integer" } },
  { rule: "integer" },
);

/**
 * Requires an integer within ±(2^53 − 1). Larger ones lose digits in
 * `JSON.parse`, so use this for ids.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const id = t.schema(t.number(t.safeInteger));
 * console.log(id.is(7)); // => true
 * console.log(id.is(2 ** 53)); // => false
 * ```
 */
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
 * Requires a whole multiple of `step`. It uses decimal arithmetic, so amounts of
 * money work as you would expect.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const price = t.schema(t.number(t.multipleOf(0.01)));
 * console.log(price.is(19.99)); // => true
 * console.log(price.is(19.999)); // => false
 * ```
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
