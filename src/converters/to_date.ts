import { isDate, isDateTime } from "../rules/dates.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

const ZERO = 48;
const MINUTE = 60_000;
const DAY = 86_400_000;

/** The days from 1 March of the year 0 to 1 January 1970. */
const DAYS_TO_1970 = 719_468;

/** The days since 1970. Years count from March here, so that a leap day ends one. */
function daysOf(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) +
    Math.floor(years / 400);
  // Any five months in a row from March on have 153 days.
  const daysInYear = Math.floor((153 * months + 2) / 5) + day - 1;
  return years * 365 + leapDays + daysInYear - DAYS_TO_1970;
}

/** The number that the two digits at `at` make. */
function pairAt(text: string, at: number): number {
  return (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;
}

/** The time of the day that a valid date-time has, less its offset, in milliseconds. */
function timeOf(text: string): number {
  // An offset ends in a digit, and the letter `Z` comes after those.
  const hasOffset = text.charCodeAt(text.length - 1) <= ZERO + 9;
  const zone = text.length - (hasOffset ? "+01:00" : "Z").length;
  const offset = hasOffset
    ? pairAt(text, zone + 1) * 60 + pairAt(text, zone + 4)
    : 0;
  const minutes = pairAt(text, 11) * 60 + pairAt(text, 14) +
    (text[zone] === "-" ? offset : -offset);

  let milliseconds = pairAt(text, 17) * 1000;
  for (let at = 20, unit = 100; at < zone && unit >= 1; at++, unit /= 10) {
    milliseconds += (text.charCodeAt(at) - ZERO) * unit;
  }
  return minutes * MINUTE + milliseconds;
}

// The digits are read by position, which takes a fraction of the time of `new Date(text)`.
function readDate(text: string): Date | undefined {
  const hasTime = text.length > "2027-02-28".length;
  // A `Date` has no leap seconds.
  if (hasTime ? !isDateTime(text) || pairAt(text, 17) === 60 : !isDate(text)) {
    return undefined;
  }
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const midnight = daysOf(year, pairAt(text, 5), pairAt(text, 8)) * DAY;
  return new Date(hasTime ? midnight + timeOf(text) : midnight);
}

/**
 * Converts an RFC 3339 date or date-time to a `Date`. A date alone is midnight
 * in UTC, and a time needs its offset.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const day = t.schema(t.convert(t.date(), t.toDate));
 * console.log(day.parse("2027-02-28")); // => 2027-02-28T00:00:00.000Z
 * ```
 */
export const toDate: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  readDate,
  {
    text: "text such as 2027-02-28 or 2027-02-28T09:30:00Z",
    message: "expected a date, such as 2027-02-28 or 2027-02-28T09:30:00Z",
    json: {
      type: "string",
      anyOf: [{ format: "date-time" }, { format: "date" }],
    },
  },
);
