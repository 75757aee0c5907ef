import { defineRule, type Keywords, type KnownRule } from "./keywords.ts";

/** JSON Schema's patterns have no flags, and are read as under `u`. */
function keywordsOf(
  { source, flags, sticky, unicode }: RegExp,
): Keywords | undefined {
  if (/[ims]/.test(flags)) return undefined;
  // Under `v` alone, `&&` and `--` are operators; without `u`, `\p{` is just text.
  if (
    flags.includes("v")
      ? /&&|--/.test(source)
      : !unicode && /\\[pPu]\{/.test(source)
  ) return undefined;
  try {
    new RegExp(source, "u");
  } catch {
    return undefined;
  }
  return { string: { pattern: sticky ? `^(?:${source})` : source } };
}

/**
 * Requires a string to match a regular expression. The match may be anywhere,
 * unless you anchor the expression. The flags `g` and `y` keep no state between
 * calls.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const zip = t.schema(t.string(t.pattern(/^\d{5}$/)));
 * console.log(zip.is("12345")); // => true
 * console.log(zip.is("1234")); // => false
 * ```
 */
export function pattern(regexp: RegExp): KnownRule<string> {
  const own = new RegExp(regexp);
  const matches = (text: string): boolean => {
    own.lastIndex = 0;
    return own.test(text);
  };
  return defineRule(matches, `a string that matches ${own}`, keywordsOf(own), {
    rule: "pattern",
    limit: regexp,
  });
}
