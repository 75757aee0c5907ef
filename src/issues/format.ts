import { addTo, isIdentifier } from "../values.ts";
import type { Issue } from "../types/issue.ts";

/**
 * Formats an issue as one line, with its path before its message.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const result = t.schema(t.array(t.number())).safeParse([1, "2"]);
 * if (!result.success) console.log(t.formatIssue(result.issues[0]));
 * // => [1]: expected a number, got a string
 * ```
 */
export function formatIssue({ path, message }: Issue): string {
  const place = path.map((key, i) =>
    isIdentifier(key as string)
      ? (i ? "." : "") + key
      : `[${JSON.stringify(key)}]`
  ).join("");
  return place ? `${place}: ${message}` : message;
}

/** A form's names have no quotes. Only a key that would read as a path gets brackets. */
function fieldName(path: Issue["path"]): string {
  return path.map((key, i) => {
    if (typeof key === "number") return `[${key}]`;
    if (i === 0) return key;
    return /^$|[.[\]]/.test(key) ? `[${key}]` : `.${key}`;
  }).join("");
}

/**
 * Groups the messages of some issues by the name that a form gives each field,
 * such as `lines[0].price`. Messages about the whole input are under the key
 * `""`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const result = t.schema(t.object({ age: t.number() })).safeParse({});
 * if (!result.success) console.log(t.fieldErrors(result.issues));
 * // => { age: ["expected a number, got nothing"] }
 * ```
 */
export function fieldErrors(
  issues: readonly Issue[],
): Record<string, string[]> {
  const errors = new Map<string, string[]>();
  for (const { path, message } of issues) {
    addTo(errors, fieldName(path), message);
  }
  return Object.fromEntries(errors);
}
