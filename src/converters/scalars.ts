import { readBigInt, readBoolean, readNumber } from "./text_values.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

/**
 * Converts decimal text to a number. It does not convert an integer that would
 * lose digits.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const price = t.schema(t.convert(t.number(), t.toNumber));
 * console.log(price.parse("-1.5")); // => -1.5
 * ```
 */
export const toNumber: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  readNumber,
  {
    text: "text such as -1.5",
    message: "expected a number, such as 12 or -1.5",
    json: {
      type: "string",
      pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?$",
    },
  },
);

/**
 * Converts a string of up to 1,000 digits, or a safe integer, to a bigint.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const id = t.schema(t.convert(t.bigint(), t.toBigInt));
 * console.log(id.parse("12")); // => 12n
 * ```
 */
export const toBigInt: KnownConverter<string | number> = /* @__PURE__ */ Object
  .assign(
    (value: unknown): unknown => {
      if (typeof value === "string") return readBigInt(value) ?? value;
      return Number.isSafeInteger(value) ? BigInt(value as number) : value;
    },
    {
      takes: {
        text: "text of digits, such as -15",
        message: "expected a whole number, such as 12",
        json: {
          anyOf: [{ type: "string", pattern: "^[+-]?[0-9]{1,1000}$" }, {
            type: "integer",
            minimum: -9007199254740991,
            maximum: 9007199254740991,
          }],
        },
      },
    },
  );

/**
 * Converts `true`, `on` and `1` to `true`, and `false`, `off` and `0` to
 * `false`. The letter case does not matter.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const flag = t.schema(t.convert(t.boolean(), t.toBoolean));
 * console.log(flag.parse("on")); // => true
 * ```
 */
export const toBoolean: KnownConverter<string> =
  /* @__PURE__ */ defineConverter(readBoolean, {
    text: "one of the texts true, false, on, off, 1 and 0",
    message: "expected true or false",
    json: {
      type: "string",
      pattern:
        "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Oo]([Nn]|[Ff]{2})|[01])$",
    },
  });
