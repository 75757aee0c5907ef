import process from "node:process";

const ERASE_LINE = "\r\x1b[K";

/** Says what a long run is at, on a terminal only. An empty text takes it away. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(ERASE_LINE + text);
}

export function warn(text: string): void {
  showProgress("");
  process.stderr.write(`${text}\n`);
}

export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}
