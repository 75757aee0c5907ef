import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { TYPESCRIPT } from "../describe/load/typescript_package.ts";
import { CommandError } from "../command_error.ts";
import type { Writing } from "../job.ts";
import { findPackage } from "../packages.ts";
import { decodeSource } from "../source_text.ts";
import { makeTemporaryFolder } from "../temporary.ts";
import { checksumIn, findHeader, isAsWritten } from "./header.ts";
import { formatted } from "./prettier.ts";
import { isSameCode } from "./same_code.ts";
import { realPathOf } from "./specifiers.ts";

/** The names of files that could not hold what each command writes. */
const UNFIT: Record<Writing, RegExp> = {
  describe: /\.([cm]?js|jsx|json|d\.[cm]?ts)$/i,
  precompile: /\.(cjs|json|d\.[cm]?ts)$/i,
};

/** The fault that `--check` finds. */
class Stale extends CommandError {}

export function isUnfit(command: Writing, out: string): boolean {
  return UNFIT[command].test(out);
}

function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** The text of a file, whatever an editor or git has done to its encoding or line ends. */
export function textOf(file: string): string | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw new Error("it is no ordinary file");
  const bytes = fs.readFileSync(file);
  return withLineFeeds(decodeSource(bytes) ?? bytes.toString());
}

/** A reader sees the old text or the new, never a part. The file keeps its mode. */
function replaceFile(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  const old = fs.statSync(file, { throwIfNoEntry: false });
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(draft, text);
    if (old) fs.chmodSync(draft, old.mode & 0o777);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Whether `old` is `text`, in whatever layout. */
async function isLaidOut(
  old: string,
  text: string,
  file: string,
): Promise<boolean> {
  if (findHeader(old)?.line !== findHeader(text)?.line) return false;
  if (isAsWritten(old) && checksumIn(old) !== checksumIn(text)) return false;
  const ts = findPackage(TYPESCRIPT, file);
  return ts instanceof CommandError
    ? old === withLineFeeds(await formatted(text, file, []))
    : isSameCode(ts, old, text);
}

/** Copies a file in which a user may have written something, and says where the copy is. */
function keepCopy(out: string, old: string): string {
  const isEdited = !!checksumIn(old);
  const stem = isEdited
    ? out
    : path.join(makeTemporaryFolder(), path.basename(out));
  let copy = `${stem}.bak`;
  for (let n = 2; fs.existsSync(copy); n++) copy = `${stem}.${n}.bak`;
  fs.writeFileSync(copy, fs.readFileSync(out));
  return isEdited
    ? `${out} had been edited by hand. The edited text is now in ${copy}: move what you need to a file of your own.`
    : `${out} had no checksum to show whether it was edited by hand, so its old text is kept in ${copy}.`;
}

async function refresh(
  command: Writing,
  made: string,
  out: string,
  check: boolean,
): Promise<string[] | undefined> {
  const file = realPathOf(out);
  const old = textOf(out);
  const header = old ? findHeader(old) : undefined;
  const text = (header?.preamble ?? "") + made;
  if (old === text || old && await isLaidOut(old, text, file)) return undefined;
  if (check) {
    throw new Stale(
      old === undefined
        ? `${out} is missing. Run the command without --check to write it.`
        : `${out} is out of date. Run tiny-validator update.`,
    );
  }
  if (old && !header?.line.startsWith(`${command} `)) {
    throw new CommandError(
      `It exists, and ${command} did not write it. Remove it, or name another file.`,
    );
  }
  const notes = [];
  if (header && header.line !== findHeader(made)!.line) {
    notes.push(`This replaces what "${header.line}" had written to ${out}.`);
  }
  if (old && !isAsWritten(old)) notes.push(keepCopy(out, old));
  replaceFile(file, await formatted(text, file, notes));
  return notes;
}

/**
 * Writes a file unless it has that code already; `check` makes that a fault. If it has written
 * the file, it gives the notes for the user.
 */
export async function deliver(
  command: Writing,
  text: string,
  out: string,
  check = false,
): Promise<string[] | undefined> {
  try {
    return await refresh(command, text, out, check);
  } catch (error) {
    if (error instanceof Stale) throw error;
    const { message } = error as Error;
    throw new CommandError(
      error instanceof CommandError
        ? `Cannot write ${out}. ${message}`
        : `Cannot use ${out}: ${message}. Name a file that can be written.`,
    );
  }
}
