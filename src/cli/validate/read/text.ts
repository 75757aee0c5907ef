import type { Issue } from "../../../types/issue.ts";
import {
  type Fault,
  faultOf,
  type Finding,
  type Position,
  type Unreadable,
} from "../fault.ts";
import { isExactAt } from "../large_numbers.ts";
import { MAX_FAULTS } from "../limits.ts";

/** Where a value starts in a text, and its key if it has one. */
export interface Offsets {
  key?: number | undefined;
  value: number;
  /** Whether nothing stands after the key, which YAML reads as `null`. */
  isEmpty?: boolean;
}

/** The offsets at a path, or at as much of it as is there. */
export type Locate = (path: Issue["path"]) => Offsets;

/** A file's text, or a line of it, which turns offsets into positions. */
export class Text {
  readonly content: string;
  readonly #firstLine: number;
  /** The offset of each line. They are worked out for the first fault. */
  #starts: number[] | undefined;

  constructor(content: string, firstLine = 1) {
    this.content = content;
    this.#firstLine = firstLine;
  }

  positionOf(offset: number): Position {
    const starts = this.#starts ??= this.#findStarts();
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return {
      line: this.#firstLine + low,
      column: offset - starts[low] + 1,
      source: this.content.slice(starts[low], starts[low + 1]).trimEnd(),
    };
  }

  /** A record's issues in the file's order. An unknown key is shown at the key, all else at the value. */
  place(findings: Finding[], locate: Locate): Fault[] {
    const faults = findings.flatMap(({ code, path, message }) => {
      const { key, value } = locate(path);
      if (code === "inexact_number" && isExactAt(this.content, value)) {
        return [];
      }
      const offset = code === "unknown_key" ? key ?? value : value;
      return { code, path, message, ...this.positionOf(offset) };
    }).sort((a, b) => a.line - b.line || a.column - b.column);
    if (faults.length >= MAX_FAULTS) {
      faults.at(-1)!.message +=
        ". Any further faults of this record are not listed";
    }
    return faults;
  }

  /** The fault for what a reader has thrown, at its place in this text. */
  faultOf(error: unknown): Fault {
    const fault = faultOf(error);
    const { offset } = error as Unreadable;
    return offset === undefined
      ? fault
      : { ...fault, ...this.positionOf(offset) };
  }

  #findStarts(): number[] {
    const starts = [0];
    for (let at = 0; (at = this.content.indexOf("\n", at) + 1);) {
      starts.push(at);
    }
    return starts;
  }
}
