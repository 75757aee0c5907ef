import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { literal } from "./code.ts";
import { Failure } from "./failure.ts";
import { decodeSource } from "./source_text.ts";

/** The name that the written files import the library by. */
export const PACKAGE = "@scope/tiny-validator";

/** Where the text goes. Without `out`, that is standard output. */
export interface Destination {
  out?: string | undefined;
  check?: boolean | undefined;
}

function markOf(command: string): string {
  return `// Written by tiny-validator ${command}`;
}

/** The first lines of a written file. `words` are the command's arguments. */
export function header(command: string, words: string[]): string {
  const shown = words.map((word) =>
    /^[\w./@-]+$/.test(word) ? word : literal(word)
  );
  return [
    [markOf(command), ...shown].join(" "),
    "// Do not edit it: change the source, and run that command again.",
    "// deno-fmt-ignore-file",
    "// deno-lint-ignore-file",
  ].join("\n");
}

/** The specifier by which the written file finds another file. */
export function specifierOf(file: string, { out }: Destination): string {
  const relative = path.relative(out ? path.dirname(out) : ".", file)
    .replaceAll(path.sep, "/");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

/** The text of a file, whatever an editor or git has done to its line ends. */
function textOf(file: string): string | undefined {
  if (!fs.existsSync(file)) return undefined;
  return decodeSource(fs.readFileSync(file))?.replaceAll("\r\n", "\n") ??
    "\ufffd";
}

/** A reader sees the old text or the new, never a part. */
function replaceFile(file: string, text: string): void {
  const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

export async function deliver(
  command: string,
  text: string,
  { out, check }: Destination,
): Promise<void> {
  if (out === undefined) return await print(text);
  try {
    const old = textOf(out);
    if (old === text) return;
    if (check) {
      throw new Failure(
        `${out} is ${
          old === undefined ? "missing" : "out of date"
        }. Run the command without --check to write it.`,
      );
    }
    if (old && !old.startsWith(markOf(command))) {
      throw new Failure(
        `Cannot write ${out}: it exists, and ${command} did not write it. Remove it, or name another file.`,
      );
    }
    replaceFile(out, text);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `Cannot use ${out}: ${
        (error as Error).message
      }. Name a file that can be written.`,
    );
  }
}
