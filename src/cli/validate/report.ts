// The output: a line for each fault, or one JSON document. Both are written as they come.
import { formatIssue } from "../../issues/format.ts";
import type { Issue } from "../../types/issue.ts";
import { printable } from "../terminal.ts";
import type { Fault } from "./fault.ts";

/** How many characters of a source line are shown, and of those before the fault. */
const WIDTH = 100;
const LEAD = 60;

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32 };

export interface Totals {
  files: number;
  records: number;
  faults: number;
}

/** Each method gives the text to print. */
export interface Report {
  start: string;
  /** `before` is how many faults have been reported. */
  fault(file: string, fault: Fault, before: number): string;
  end(totals: Totals): string;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

export const jsonReport: Report = {
  start: '{"issues":[',
  fault(file, { line, column, code, path, message }, before): string {
    const json = JSON.stringify({ file, line, column, code, path, message });
    return `${before ? "," : ""}\n${printable(json)}`;
  },
  end: (totals) => `\n],${JSON.stringify(totals).slice(1)}\n`,
};

/** The part of a line around a column, and what stands before that column. */
function excerptOf(source: string, column: number): [string, string] {
  const start = column > WIDTH ? column - LEAD : 0;
  const shown = (end: number): string =>
    (start ? "…" : "") +
    printable(source.slice(start, end).replaceAll("\t", " "));
  const more = source.length > start + WIDTH ? "…" : "";
  return [shown(start + WIDTH) + more, shown(column - 1)];
}

export function textReport(
  { showsSource, hasColour }: { showsSource: boolean; hasColour: boolean },
): Report {
  const paint = (colour: keyof typeof COLOURS, text: string): string =>
    hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  return {
    start: "",
    fault(file, fault): string {
      const { line, column, source } = fault;
      const place = printable([file, line, column].filter(Boolean).join(":"));
      const head = `${paint("bold", `${place}:`)} ${
        printable(formatIssue(fault as Issue))
      }\n`;
      if (!showsSource || source === undefined) return head;
      const [excerpt, before] = excerptOf(source, column!);
      const margin = `  ${line} | `;
      const indent = " ".repeat(margin.length + [...before].length);
      return `${head}${paint("dim", margin)}${excerpt}\n${indent}${
        paint("red", "^")
      }\n`;
    },
    end({ files, records, faults }): string {
      const text = [
        count(files, "file"),
        count(records, "record"),
        count(faults, "fault"),
      ].join(", ");
      return `${paint(faults ? "red" : "green", text)}\n`;
    },
  };
}
