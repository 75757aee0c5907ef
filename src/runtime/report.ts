import { inWords, typeOf } from "../issues/words.ts";
import type { Expected } from "../types/expected.ts";
import type { Issue, Translate } from "../types/issue.ts";
import type { ParseResult } from "../types/schema.ts";
import type { Failure, Part, Path } from "./failure.ts";

/** Puts a failure into words, as at most `limit` issues. */
export function refusal(
  root: Failure,
  expected: Expected,
  limit: number,
  translate?: Translate,
): ParseResult<never> {
  const issues: Issue[] = [];

  function visit(
    { failure, expected }: Part,
    path: Path,
    prefix: string,
  ): void {
    const { value, fault, parts } = failure.explain?.() ?? failure;
    if (parts) {
      for (const part of parts) {
        if (issues.length >= limit) return;
        visit(part, [...path, ...part.path], part.prefix ?? prefix);
      }
      return;
    }
    let received = typeOf(value);
    const code = fault?.code ?? expected!.code ?? "invalid_type";
    // It is the one issue of the whole input.
    if (code === "too_deep") {
      issues.length = path.length = limit = 0;
      received = typeOf(root.value);
    }
    const message = prefix + (fault?.message ??
      `expected ${expected!.text}, got ${
        fault ? "nothing" : inWords(received)
      }`);
    const issue: Issue = { code, path, message };
    const { facts } = fault?.message ? fault : expected!;
    issue.message = translate?.(issue, { expected: [], received, ...facts }) ??
      message;
    issues.push(issue);
  }

  visit({ path: [], failure: root, expected }, [], "");
  return { success: false, issues };
}
