import process from "node:process";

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
  if (process.stderr.isTTY) process.stderr.write(ERASE_LINE + printable(text));
}

export function warn(text: string): void {
  showProgress("");
  process.stderr.write(`${text.split(/\r?\n/).map(printable).join("\n")}\n`);
}

/** It waits for the reader, so that output cannot pile up. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}
