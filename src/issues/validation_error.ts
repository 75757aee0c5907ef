import type { Issue } from "../types/issue.ts";
import { formatIssue } from "./format.ts";
import { firstFew } from "./words.ts";

/**
 * The error that `parse` throws for an invalid input. `issues` has all issues,
 * and the message lists the first ten.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * try {
 *   t.schema(t.number()).parse("7");
 * } catch (error) {
 *   if (error instanceof t.ValidationError) console.log(error.issues[0].code);
 * }
 * // => invalid_type
 * ```
 */
export class ValidationError extends Error {
  /** The name of the class, which a minifier cannot change. */
  override name = "ValidationError";
  /** The faults that were found, up to `maxIssues`. */
  declare readonly issues: Issue[];

  /** Makes the error for a list of issues. */
  constructor(issues: Issue[]) {
    super(firstFew(issues.map(formatIssue)).join("\n"));
    this.issues = issues;
  }
}
