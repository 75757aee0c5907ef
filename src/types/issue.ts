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

/** One thing that is wrong with an input. */
export interface Issue {
  /** The kind of fault. */
  code: IssueCode;
  /** The keys and indexes from the input's root down to the fault. */
  path: (string | number)[];
  /** What was expected, and which type came. It never quotes the input. */
  message: string;
  /** What the message says, as data. It is set only with the option `facts`. */
  facts?: IssueFacts;
}

/**
 * The type of a value. An `"object"` is of no class, and `"non-finite"` is `NaN`
 * or an infinity.
 */
export type TypeName =
  | "string"
  | "number"
  | "non-finite"
  | "boolean"
  | "bigint"
  | "symbol"
  | "function"
  | "undefined"
  | "null"
  | "array"
  | "object"
  | "instance";

/** What an issue's message says, as data. It holds nothing of the input's value. */
export interface IssueFacts {
  /** The kinds of node that would have passed, such as `["string", "null"]`. */
  expected: string[];
  /** The type that came. */
  received: TypeName;
  /** The literals or tags that would have passed, or the texts that a rule was given. */
  values?: unknown[];
  /** The name of the ready-made rule that failed, such as `"minLength"`. */
  rule?: string;
  /** That rule's argument, or the length or depth that was not kept to. */
  limit?: number | bigint | RegExp;
}

/** Returns a new message for an issue, or `undefined` to keep the English one. */
export type Translate = (issue: Issue, facts: IssueFacts) => string | undefined;
