// Temporal's classes are known by their tags, so a polyfill serves, and a host needs none.
import { date, dateTime } from "../rules/dates.ts";
import type { KnownRule } from "../rules/keywords.ts";
import { matching } from "../rules/matching.ts";
import type { KnownConverter } from "../types/annotations.ts";
import { defineConverter } from "./known.ts";

const DAY = "([0-9]{4}|[+-][0-9]{6})-[0-9]{2}-[0-9]{2}";
const TIME = "[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]{1,9})?)?";
const NOTES = "(\\[[^\\]]+\\])";

/** `from` would drop a part that its class has no room for, such as an offset. These have none. */
function patternOf(name: string): string | undefined {
  return {
    PlainTime: TIME,
    PlainDateTime: `${DAY}T${TIME}(\\[u-ca=[a-z0-9-]+\\])?`,
    ZonedDateTime: `${DAY}T${TIME}(Z|[+-][0-9:]+)?${NOTES}{1,2}`,
    Duration: "[+-]?P[0-9.,YMWDTHS]+",
  }[name];
}

function nameOf(of: object): string {
  const { prototype } = of as { prototype?: Record<symbol, unknown> };
  return /^Temporal\.(\w+)$/.exec(`${prototype?.[Symbol.toStringTag]}`)?.[1] ??
    "";
}

/** The rule for the text of a class, if that is one of the six of Temporal's that have one. */
export function temporalRuleOf(of: object): KnownRule<string> | undefined {
  const name = nameOf(of);
  if (name === "Instant") return dateTime;
  if (name === "PlainDate") return date;
  const pattern = patternOf(name);
  if (!pattern) return undefined;
  const expected = `the ISO text of a Temporal.${name}`;
  return matching(`^${pattern}$`, expected, "pattern");
}

/**
 * Makes a converter from ISO text to one of Temporal's classes: `Instant`,
 * `ZonedDateTime`, `PlainDate`, `PlainTime`, `PlainDateTime` or `Duration`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const { PlainDate } = Temporal;
 * const day = t.convert(t.instance(PlainDate), t.toTemporal(PlainDate));
 * console.log(t.schema(day).parse("2027-02-28").dayOfWeek); // => 7
 * ```
 *
 * @throws {TypeError} For any other class.
 */
export function toTemporal(
  of: { from(text: string): object },
): KnownConverter<string> {
  const rule = temporalRuleOf(Object(of));
  if (!rule) {
    throw new TypeError(
      "Cannot make toTemporal: expected Temporal's Instant, ZonedDateTime, PlainDate, PlainTime, PlainDateTime or Duration",
    );
  }
  function read(text: string): object | undefined {
    // Temporal has no leap seconds, and would read one as the second before.
    if (rule!(text) !== true || /\d:\d\d:60/.test(text)) return undefined;
    try {
      return of.from(text);
    } catch {
      return undefined;
    }
  }
  return defineConverter(read, {
    text: "its ISO text",
    message: `expected the ISO text of a Temporal.${nameOf(of)}`,
    json: { type: "string", ...rule.keywords!.string },
  });
}
