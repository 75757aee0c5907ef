import type { Issue, IssueCode } from "../../types/issue.ts";

/** A place in a file. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
  /** The text of that line. */
  source: string;
}

/** An issue of a record, or the reason why there is no record to check. */
export interface Fault extends Partial<Position> {
  code:
    | IssueCode
    | "invalid_syntax"
    | "invalid_encoding"
    | "empty"
    | "inexact_number"
    | "too_large";
  path: Issue["path"];
  message: string;
}

/** What a reader has found in a part of a file. */
export interface Batch {
  records: number;
  faults: Fault[];
}

/** An issue of a record, or a number that is a fault if reading has rounded it. */
export type Finding =
  & Pick<Fault, "code" | "path" | "message">
  & Pick<Issue, "facts">;

/** Gives what it finds in a record, or nothing if that fits. */
export type Check = (record: unknown) => Finding[] | undefined;

/** Thrown where a file or a record cannot be read on. `offset` is in the text at hand. */
export class Unreadable extends Error {
  readonly code: Fault["code"];
  readonly offset: number | undefined;

  constructor(code: Fault["code"], message: string, offset?: number) {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

/** The fault for what a reader has thrown. Anything but an `Unreadable` is thrown on. */
export function faultOf(error: unknown): Fault {
  if (!(error instanceof Unreadable)) throw error;
  return { code: error.code, path: [], message: error.message };
}
