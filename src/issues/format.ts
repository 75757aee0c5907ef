import { addTo, isIdentifier } from "../values.ts";
import type { Issue } from "../types/issue.ts";

/**
 * Writes an issue as one line, with its place before its message.
 *
 * @example
 * ```ts
 * import { formatIssue } from "@scope/tiny-validator";
 *
 * // orders[17].price: expected a number, got a string
 * console.log(formatIssue({
 *   code: "invalid_type",
 *   path: ["orders", 17, "price"],
 *   message: "expected a number, got a string",
 * }));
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
 * The messages by the name that a form gives the field, such as `lines[0].price`.
 * Those for the input as a whole are under `""`.
 *
 * @example
 * ```ts
 * import { fieldErrors, schema } from "@scope/tiny-validator";
 *
 * const result = schema<{ age: number }>({ age: { type: "number" } }).safeParse({});
 * if (!result.success) console.log(fieldErrors(result.issues).age);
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
