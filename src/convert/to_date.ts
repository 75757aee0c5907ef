import { isDate, isDateTime } from "../rules/dates.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

function readDate(text: string): Date | undefined {
  if (!isDateTime(text) && !isDate(text)) return undefined;
  const date = new Date(text.toUpperCase());
  // A `Date` has no leap seconds.
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** An RFC 3339 date, which is midnight in UTC, or date-time to a valid `Date`. */
export const toDate: KnownConverter<string> = /* @__PURE__ */ defineConverter(
  readDate,
  {
    text: "text such as 2027-02-28 or 2027-02-28T09:30:00Z",
    json: {
      type: "string",
      anyOf: [{ format: "date-time" }, { format: "date" }],
    },
  },
);
