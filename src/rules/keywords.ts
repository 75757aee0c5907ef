import type { ReadyRule, Rule, RuleFacts } from "../types/rule.ts";

/** JSON Schema keywords, by the JSON type that they are about. */
export type Keywords = {
  readonly [Type in "string" | "number" | "array" | "object" | "map"]?:
    Readonly<
      Record<string, unknown>
    >;
};

/** An ordinary `valid` function that also knows what JSON Schema calls it. */
export type KnownRule<T> = Rule<T> & {
  /** Absent where JSON Schema has no way to say it. */
  readonly keywords?: Keywords | undefined;
  /** What the option `message` is told of the rule. */
  readonly facts?: RuleFacts | undefined;
};

/** Gives a rule that fails with `message` its keywords and facts, and marks it as ready-made. */
export function markRule<T>(
  rule: Rule<T>,
  message: string,
  keywords: Keywords | undefined,
  facts: RuleFacts,
): KnownRule<T> {
  // This takes a fraction of the time of `Object.assign`.
  const marked = rule as Rule<T> & Record<string, unknown>;
  marked.keywords = keywords;
  marked.facts = facts;
  marked["~ready"] = { rule, message, facts } satisfies ReadyRule;
  return marked;
}

/** A ready-made rule that passes what `test` passes. */
export function defineRule<T>(
  test: (value: T) => boolean,
  expected: string,
  keywords: Keywords | undefined,
  facts: RuleFacts,
): KnownRule<T> {
  const message = `expected ${expected}`;
  return markRule((value) => test(value) || message, message, keywords, facts);
}
