/**
 * The kind of an issue.
 *
 * - `invalid_type`: the value is of another type.
 * - `invalid_value`: it is none of a literal's values.
 * - `invalid_length`: an array of fixed length has another length.
 * - `invalid_tag`: a variant's tag selects no case.
 * - `missing_key`: a required field is absent.
 * - `unknown_key`: an exact object has a key that is not described.
 * - `failed_rule`: a `valid` function refused the value.
 * - `too_deep`: the input is nested past the limit, or has a cycle.
 */
export type IssueCode =
  | "invalid_type"
  | "invalid_value"
  | "invalid_length"
  | "invalid_tag"
  | "missing_key"
  | "unknown_key"
  | "failed_rule"
  | "too_deep";

/** One fault in an input. */
export interface Issue {
  /** The kind of fault. */
  code: IssueCode;
  /** The keys and indexes from the input's root down to the fault. */
  path: (string | number)[];
  /** What was expected, and which type came. It never quotes the input. */
  message: string;
}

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
    /^[a-z_$][\w$]*$/i.test(key as string)
      ? (i ? "." : "") + key
      : `[${JSON.stringify(key)}]`
  ).join("");
  return place ? `${place}: ${message}` : message;
}
