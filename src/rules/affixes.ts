import { defineRule, type KnownRule } from "./keywords.ts";
import { escapePattern } from "./matching.ts";

/** The argument of a rule as a pattern. It throws if that is no string. */
function escaped(rule: string, text: string): string {
  if (typeof text !== "string") {
    throw new TypeError(`Cannot make ${rule}: its argument is no string`);
  }
  return escapePattern(text);
}

/**
 * Requires a string to start with `start`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const path = t.schema(t.string(t.startsWith("/")));
 * console.log(path.is("/tea")); // => true
 * console.log(path.is("tea")); // => false
 * ```
 */
export function startsWith(start: string): KnownRule<string> {
  return defineRule(
    (text) => text.startsWith(start),
    `a string that starts with ${JSON.stringify(start)}`,
    { string: { pattern: `^${escaped("startsWith", start)}` } },
    { rule: "startsWith", values: [start] },
  );
}

/**
 * Requires a string to end with `end`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const file = t.schema(t.string(t.endsWith(".png")));
 * console.log(file.is("tea.png")); // => true
 * console.log(file.is("tea.gif")); // => false
 * ```
 */
export function endsWith(end: string): KnownRule<string> {
  return defineRule(
    (text) => text.endsWith(end),
    `a string that ends with ${JSON.stringify(end)}`,
    { string: { pattern: `${escaped("endsWith", end)}$` } },
    { rule: "endsWith", values: [end] },
  );
}
