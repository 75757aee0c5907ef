import type { Rule } from "../types/rule.ts";

/** JSON Schema keywords, by the JSON type that they are about. */
export type Keywords = {
  readonly [Type in "string" | "number" | "array"]?: Readonly<
    Record<string, unknown>
  >;
};

/** An ordinary `valid` function that also knows what JSON Schema calls it. */
export type KnownRule<T> = Rule<T> & {
  /** Absent where JSON Schema has no way to say it. */
  readonly keywords?: Keywords | undefined;
};

export function defineRule<T>(
  test: (value: T) => boolean,
  expected: string,
  keywords: Keywords | undefined,
): KnownRule<T> {
  const message = `expected ${expected}`;
  return Object.assign((value: T) => test(value) || message, { keywords });
}
