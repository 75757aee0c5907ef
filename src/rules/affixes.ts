import { defineRule, type KnownRule } from "./keywords.ts";
import { escapePattern } from "./matching.ts";

/** The argument of a rule as a pattern. It throws if that is no string. */
function escaped(rule: string, text: string): string {
  if (typeof text !== "string") {
    throw new TypeError(`Cannot make ${rule}: its argument is no string`);
  }
  return escapePattern(text);
}

/** A string that starts with `start`. */
export function startsWith(start: string): KnownRule<string> {
  return defineRule(
    (text) => text.startsWith(start),
    `a string that starts with ${JSON.stringify(start)}`,
    { string: { pattern: `^${escaped("startsWith", start)}` } },
    { rule: "startsWith", values: [start] },
  );
}

/** A string that ends with `end`. */
export function endsWith(end: string): KnownRule<string> {
  return defineRule(
    (text) => text.endsWith(end),
    `a string that ends with ${JSON.stringify(end)}`,
    { string: { pattern: `${escaped("endsWith", end)}$` } },
    { rule: "endsWith", values: [end] },
  );
}
