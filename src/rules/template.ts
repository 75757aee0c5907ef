import type { Keywords } from "./keywords.ts";
import { escapePattern } from "./matching.ts";

/** Fixed text, or the place of any `string`, `number` or `bigint`. */
export type TemplatePart =
  | string
  | StringConstructor
  | NumberConstructor
  | BigIntConstructor;

/** The template literal type that a list of parts spells. */
export type Template<Parts> = Parts extends
  readonly [infer First, ...infer Others] ? `${First extends string ? First
    : First extends StringConstructor ? string
    : First extends NumberConstructor ? number
    : bigint}${Template<Others>}`
  : "";

/** What TypeScript takes for `${bigint}`: any literal, without `n` or separators. */
const BIGINT = /^-?(?:0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;

function fills(text: string, place: TemplatePart): boolean {
  if (place === Number) return text !== "" && Number.isFinite(Number(text));
  return place === String || BIGINT.test(text);
}

/** A pattern can say only that any text stands between the fixed parts. */
function keywordsOf(
  fixed: string[],
  places: TemplatePart[],
): Keywords | undefined {
  const isPlain = places.every((place) => place === String) &&
    !fixed.slice(1, -1).includes("");
  const escaped = fixed.map(escapePattern);
  const pattern = `^${escaped.join("[\\s\\S]*")}$`;
  return isPlain ? { string: { pattern } } : undefined;
}

/**
 * Requires a string to fit a template literal type, and narrows it to that type.
 * As in TypeScript, a placeholder ends where the next fixed text is first found.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const width = t.schema(t.string(t.template(Number, "px")));
 * console.log(width.is("12px")); // => true
 * console.log(width.is("wide")); // => false
 * ```
 *
 * @param parts Fixed texts, and `String`, `Number` or `BigInt` for each
 * placeholder.
 */
export function template<const Parts extends readonly TemplatePart[]>(
  ...parts: Parts
): (text: string) => text is Template<Parts> {
  const fixed = [""];
  const places: TemplatePart[] = [];
  for (const part of parts) {
    if (typeof part === "string") fixed[places.length] += part;
    else fixed[places.push(part)] = "";
  }
  const [start, end] = [fixed[0], fixed[places.length]];

  function matches(text: string): text is Template<Parts> {
    if (!places.length) return text === start;
    const hasEnds = text.length >= start.length + end.length &&
      text.startsWith(start) && text.endsWith(end);
    if (!hasEnds) return false;
    let left = text.slice(start.length, text.length - end.length);
    for (let i = 1; i < places.length; i++) {
      // With no text before the next place, this one takes one character.
      const length = fixed[i] ? left.indexOf(fixed[i]) : left ? 1 : -1;
      if (length < 0 || !fills(left.slice(0, length), places[i - 1])) {
        return false;
      }
      left = left.slice(length + fixed[i].length);
    }
    return fills(left, places[places.length - 1]);
  }
  return Object.assign(matches, {
    keywords: keywordsOf(fixed, places),
    facts: { rule: "template" },
  });
}
