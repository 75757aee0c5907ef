import { inWords, typeOf } from "../issues/words.ts";
import type { Expected } from "../types/expected.ts";
import type { Issue, Translate } from "../types/issue.ts";
import type { ParseResult } from "../types/schema.ts";
import { isString } from "../values.ts";
import type { Failure } from "./failure.ts";

/** Puts a failure into words, as at most `limit` issues. */
export function refusal(
  root: Failure,
  expected: Expected | undefined,
  limit: number,
  translate?: Translate,
): ParseResult<never> {
  const issues: Issue[] = [];
  const path: (string | number)[] = [];

  function visit(
    failure: Failure,
    expected: Expected | undefined,
    prefix?: string,
    outerMessage?: string,
  ): void {
    const { value, fault, parts } = failure.explain?.() ?? failure;
    if (parts) {
      for (let i = 0; i < parts.length && issues.length < limit; i++) {
        const { key, failure, expected: own, prefix: start = prefix } =
          parts[i];
        if (key !== undefined) path.push(key);
        visit(
          failure,
          own,
          start,
          // The message of a variant is also that of its tag.
          own?.code === "invalid_tag" ? expected?.message : undefined,
        );
        if (key !== undefined) path.pop();
      }
      return;
    }
    const code = fault?.code ?? expected!.code ?? "invalid_type";
    // An input that is too deep gets this one issue, at its root.
    const isDeep = code === "too_deep";
    if (isDeep) issues.length = path.length = limit = 0;
    let message = fault?.message ?? outerMessage ?? expected!.message ??
      (isString(value) ? expected!.onText : undefined) ??
      `expected ${expected!.text}, got ${
        fault
          ? "nothing"
          : value instanceof Promise
          ? "a promise"
          : inWords(typeOf(value))
      }`;
    if (prefix) message = prefix + message;
    const issue: Issue = { code, path: [...path], message };
    issue.message = translate?.(issue, {
      expected: [],
      received: typeOf(isDeep ? root.value : value),
      ...(fault?.message ? fault : expected!).facts,
    }) ?? message;
    issues.push(issue);
  }

  visit(root, expected);
  return { success: false, issues };
}
