import type { RuleFacts } from "../types/rule.ts";
import { defineRule, type KnownRule, markRule } from "./keywords.ts";

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /^T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_A_DAY = 1440;

function daysIn(month: number, year: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

export function isAnyDate(text: string): boolean {
  const match = DATE.exec(text);
  if (!match) return false;
  const month = Number(match[2]);
  const day = Number(match[3]);
  return month >= 1 && month <= 12 && day >= 1 &&
    day <= daysIn(month, Number(match[1]));
}

export function isAnyDateTime(text: string): boolean {
  const match = isAnyDate(text.slice(0, 10)) && TIME.exec(text.slice(10));
  if (!match) return false;
  const [, hour, minute, second, sign, offsetHours = 0, offsetMinutes = 0] =
    match;
  if (second !== "60") return true;
  // A leap second comes only in the last minute of a day in UTC.
  const offset = (sign === "-" ? -1 : 1) *
    (Number(offsetHours) * 60 + Number(offsetMinutes));
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_A_DAY ===
    0;
}

// Any day but 29 February, and any second but a leap second, needs no arithmetic.
const USUAL_DATE =
  /^\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)$/;
const USUAL_DATE_TIME =
  /^\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

export function isDate(text: string): boolean {
  return USUAL_DATE.test(text) || isAnyDate(text);
}

export function isDateTime(text: string): boolean {
  return USUAL_DATE_TIME.test(text) || isAnyDateTime(text);
}

/**
 * Requires a day of the calendar, as RFC 3339 writes it. Import this rule from
 * `/rules`, because `/nodes` has a builder of the same name.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 * import { date } from "@scope/tiny-validator/rules";
 *
 * const day = t.schema(t.string(date));
 * console.log(day.is("2026-02-28")); // => true
 * console.log(day.is("2026-02-30")); // => false
 * ```
 */
export const date: KnownRule<string> = /* @__PURE__ */ defineRule(
  isDate,
  "a date (YYYY-MM-DD)",
  { string: { format: "date" } },
  { rule: "date" },
);

/**
 * Requires a date and time as RFC 3339 writes them, with an offset from UTC.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const moment = t.schema(t.string(t.dateTime));
 * console.log(moment.is("2026-02-28T09:30:00Z")); // => true
 * console.log(moment.is("2026-02-28T09:30:00")); // => false
 * ```
 */
export const dateTime: KnownRule<string> = /* @__PURE__ */ defineRule(
  isDateTime,
  "a date and time with an offset (YYYY-MM-DDThh:mm:ssZ)",
  { string: { format: "date-time" } },
  { rule: "dateTime" },
);

/**
 * Requires a `Date` to hold a time. The builder `date` already has this rule.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const day = t.schema(t.instance(Date, t.validDate));
 * console.log(day.is(new Date(0))); // => true
 * console.log(day.is(new Date("soon"))); // => false
 * ```
 */
export const validDate: (date: Date) => true | string =
  /* @__PURE__ */ markRule(
    (date: Date) => !Number.isNaN(date.getTime()) || "expected a valid date",
    "expected a valid date",
    undefined,
    { rule: "validDate", expected: ["date"] } as RuleFacts,
  ) as (date: Date) => true | string;
