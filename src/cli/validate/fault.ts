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
    | "too_large";
  path: Issue["path"];
  message: string;
}

/** What a reader has found in a part of a file. */
export interface Batch {
  records: number;
  faults: Fault[];
}

/** Gives a record's issues, or nothing if it fits. */
export type Check = (record: unknown) => Issue[] | undefined;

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
