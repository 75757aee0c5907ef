import { defineRule, type KnownRule } from "./keywords.ts";

/** A rule that is one pattern, so that JSON Schema can have the very same check. */
export function matching(
  source: string,
  expected: string,
  rule: string,
): KnownRule<string> {
  const regexp = new RegExp(source);
  const keywords = { string: { pattern: source } };
  return defineRule((text) => regexp.test(text), expected, keywords, { rule });
}

/** A text as a pattern that matches just that. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
