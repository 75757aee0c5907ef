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
 * A string in which `regexp` finds a match: anywhere, unless it is anchored. No
 * test depends on the one before, under `g` and `y` either. The time that it takes
 * is the expression's own.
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
