import type { Rule, RuleFacts } from "../types/rule.ts";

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

export function defineRule<T>(
  test: (value: T) => boolean,
  expected: string,
  keywords: Keywords | undefined,
  facts: RuleFacts,
): KnownRule<T> {
  const message = `expected ${expected}`;
  return Object.assign((value: T) => test(value) || message, {
    keywords,
    facts,
  });
}
