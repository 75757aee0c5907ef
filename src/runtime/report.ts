import { inWords, typeOf } from "../issues/words.ts";
import type { Expected } from "../types/expected.ts";
import type { Issue, Translate } from "../types/issue.ts";
import type { ParseResult } from "../types/schema.ts";
import { isString } from "../values.ts";
import type { Failure } from "./failure.ts";

/** Puts a failure into words, as at most `limit` issues. */
export function refusal(
  root: Failure,
  expected: Expected,
  limit: number,
  translate?: Translate,
): ParseResult<never> {
  const issues: Issue[] = [];

  function visit(
    failure: Failure,
    path: Issue["path"],
    expected: Expected | undefined,
    prefix?: string,
  ): void {
    const { value, fault, parts } = failure.explain?.() ?? failure;
    if (parts) {
      for (let i = 0; i < parts.length && issues.length < limit; i++) {
        const { key, failure, expected, prefix: own = prefix } = parts[i];
        const below = key === undefined ? [] : [key];
        visit(
          failure,
          path.length ? [...path, ...below] : below,
          expected,
          own,
        );
      }
      return;
    }
    const code = fault?.code ?? expected!.code ?? "invalid_type";
    // That is the one issue of the whole input.
    const isDeep = code === "too_deep";
    if (isDeep) issues.length = path.length = limit = 0;
    let message = fault?.message ?? expected!.message ??
      (isString(value) ? expected!.onText : undefined) ??
      `expected ${expected!.text}, got ${
        fault ? "nothing" : inWords(typeOf(value))
      }`;
    if (prefix) message = prefix + message;
    const issue: Issue = { code, path, message };
    issue.message = translate?.(issue, {
      expected: [],
      received: typeOf(isDeep ? root.value : value),
      ...(fault?.message ? fault : expected!).facts,
    }) ?? message;
    issues.push(issue);
  }

  visit(root, [], expected);
  return { success: false, issues };
}
