import type { IssueFacts } from "./issue.ts";

/**
 * What a place in the input asks for, as far as an issue tells of it.
 *
 * @internal
 */
export interface Expected {
  /** What follows "expected" in a message. */
  readonly text: string;
  /** The user's own message, in the place of one with `text`. */
  readonly message?: string | undefined;
  /** A converter's message for a string that it cannot read. */
  readonly onText?: string | undefined;
  /** The code for a value that does not fit, where it is not `invalid_type`. */
  readonly code?: "invalid_value" | "invalid_tag" | undefined;
  /** For the option `message`. */
  readonly facts?: Partial<IssueFacts> | undefined;
}
