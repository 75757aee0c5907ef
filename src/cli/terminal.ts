import process from "node:process";
import { stripVTControlCharacters } from "node:util";
import { FAILED, NO_ANSWER } from "./command_error.ts";

const ERASE_LINE = "\r\x1b[K";

/** What moves the cursor, starts a terminal's command or reorders text. */
const CONTROL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** The text with its control characters escaped, as JSON would have them. */
export function printable(text: string): string {
  return text.replace(
    CONTROL,
    (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Says what a long run is at, on a terminal only. An empty text takes it away. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  // A line that wraps could not be erased.
  if (isTTY) {
    process.stderr.write(
      ERASE_LINE + printable(text).slice(0, (columns || 80) - 1),
    );
  }
}

/** The text may quote another tool, whose colours are left out. */
export function warn(text: string): void {
  const lines = stripVTControlCharacters(text).replaceAll("\t", "  ").split(
    /\r?\n/,
  );
  showProgress("");
  process.stderr.write(`${lines.map(printable).join("\n")}\n`);
}

/** A reader such as `head` may leave early, which needs no message. */
function endOutput({ code, message }: Error & { code?: string }): never {
  if (code !== "EPIPE") warn(`Cannot write the output: ${message}`);
  process.exit(code === "EPIPE" ? FAILED : NO_ANSWER);
}

/** It waits for the reader, so that output cannot pile up. */
export function print(text: string): Promise<void> {
  return new Promise<void>((resolve, reject) =>
    process.stdout.write(text, (error) => error ? reject(error) : resolve())
  ).catch(endOutput);
}
