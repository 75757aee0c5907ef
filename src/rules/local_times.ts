import type { KnownRule } from "./keywords.ts";
import { matching } from "./matching.ts";

const TIME = "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\\.[0-9]{1,3})?)?";
const USUAL_DAY =
  "[0-9]{4,6}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
const LEAP_DAY =
  "([0-9]{2,4}(0[48]|[2468][048]|[13579][26])|[0-9]{0,2}([02468][048]|[13579][26])00)-02-29";

/** The pattern is joined here, since a bundler never drops a constant with a template in it. */
function endingInTime(
  start: string[],
  expected: string,
  rule: string,
): KnownRule<string> {
  return matching(`^${start.join("")}${TIME}$`, expected, rule);
}

/**
 * Requires what `<input type="time">` sends. It may have seconds and a fraction.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const start = t.schema(t.string(t.time));
 * console.log(start.is("09:30")); // => true
 * console.log(start.is("9:30")); // => false
 * ```
 */
export const time: KnownRule<string> = /* @__PURE__ */ endingInTime(
  [],
  "a time (hh:mm)",
  "time",
);

/**
 * Requires what `<input type="datetime-local">` sends: a date and time with no
 * offset.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const start = t.schema(t.string(t.localDateTime));
 * console.log(start.is("2027-02-28T09:30")); // => true
 * console.log(start.is("2027-02-28")); // => false
 * ```
 */
export const localDateTime: KnownRule<string> = /* @__PURE__ */ endingInTime(
  ["(?!0+-)(", USUAL_DAY, "|", LEAP_DAY, ")T"],
  "a date and time (YYYY-MM-DDThh:mm)",
  "localDateTime",
);
