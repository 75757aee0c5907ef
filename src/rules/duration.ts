import type { KnownRule } from "./keywords.ts";
import { matching } from "./matching.ts";

/** ISO 8601's duration, such as `P1DT2H`, `PT0.5S` or `P3W`. Only seconds may have a fraction. */
export const duration: KnownRule<string> = /* @__PURE__ */ matching(
  "^P([0-9]+W|(?=[0-9T])([0-9]+Y)?([0-9]+M)?([0-9]+D)?(T(?=[0-9])([0-9]+H)?([0-9]+M)?([0-9]+([.,][0-9]+)?S)?)?)$",
  "a duration, such as P1DT2H",
  "duration",
);
