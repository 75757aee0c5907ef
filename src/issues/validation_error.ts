import type { Issue } from "../types/issue.ts";
import { formatIssue } from "./format.ts";
import { firstFew } from "./words.ts";

/** What `parse` throws. Its message lists the first ten issues, one a line. */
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
