import type { KnownRule } from "./keywords.ts";
import { matching } from "./matching.ts";

/**
 * Requires an ISO 8601 duration, such as `PT0.5S` or `P3W`. Only the seconds may
 * have a fraction.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const span = t.schema(t.string(t.duration));
 * console.log(span.is("P1DT2H")); // => true
 * console.log(span.is("2 hours")); // => false
 * ```
 */
export const duration: KnownRule<string> = /* @__PURE__ */ matching(
  "^P([0-9]+W|(?=[0-9T])([0-9]+Y)?([0-9]+M)?([0-9]+D)?(T(?=[0-9])([0-9]+H)?([0-9]+M)?([0-9]+([.,][0-9]+)?S)?)?)$",
  "a duration, such as P1DT2H",
  "duration",
);
