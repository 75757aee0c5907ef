import type { KnownRule } from "./keywords.ts";
import { matching } from "./matching.ts";

const TIME = "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\\.[0-9]{1,3})?)?";
const USUAL_DAY =
  "[0-9]{4,6}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
const LEAP_DAY =
  "([0-9]{2,4}(0[48]|[2468][048]|[13579][26])|[0-9]{0,2}([02468][048]|[13579][26])00)-02-29";

/** A bundler would keep a template that stood in a rule's own constant, also if the rule is unused. */
function endingInTime(
  start: string[],
  expected: string,
  rule: string,
): KnownRule<string> {
  return matching(`^${start.join("")}${TIME}$`, expected, rule);
}

/** What `<input type="time">` sends: `09:30`, perhaps with seconds and a fraction. */
export const time: KnownRule<string> = /* @__PURE__ */ endingInTime(
  [],
  "a time (hh:mm)",
  "time",
);

/** What `<input type="datetime-local">` sends, with no offset: `2027-02-28T09:30`. */
export const localDateTime: KnownRule<string> = /* @__PURE__ */ endingInTime(
  ["(?!0+-)(", USUAL_DAY, "|", LEAP_DAY, ")T"],
  "a date and time (YYYY-MM-DDThh:mm)",
  "localDateTime",
);
