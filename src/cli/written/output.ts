import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { findTypeScript } from "../describe/load/load_typescript.ts";
import { CommandError } from "../command_error.ts";
import type { Writing } from "../job.ts";
import { decodeSource } from "../source_text.ts";
import { findHeader } from "./header.ts";
import { formatted } from "./prettier.ts";
import { isSameCode } from "./same_code.ts";
import { realPathOf } from "./specifiers.ts";

/** The names of files that could not hold what each command writes. */
const UNFIT: Record<Writing, RegExp> = {
  describe: /\.([cm]?js|jsx|json|d\.[cm]?ts)$/i,
  precompile: /\.(cjs|json|d\.[cm]?ts)$/i,
};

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
  return withLineFeeds(decodeSource(fs.readFileSync(file)) ?? "\ufffd");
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

async function isLaidOut(
  old: string,
  text: string,
  file: string,
): Promise<boolean> {
  if (findHeader(old)?.line !== findHeader(text)?.line) return false;
  const ts = await findTypeScript(file);
  return ts
    ? isSameCode(ts, old, text)
    : old === withLineFeeds(await formatted(text, file));
}

async function refresh(
  command: Writing,
  made: string,
  out: string,
  check: boolean,
): Promise<boolean> {
  const file = realPathOf(out);
  const old = textOf(out);
  const header = old ? findHeader(old) : undefined;
  const text = (header?.preamble ?? "") + made;
  if (old === text || old && await isLaidOut(old, text, file)) return false;
  if (check) {
    throw new CommandError(
      old === undefined
        ? `${out} is missing. Run the command without --check to write it.`
        : `${out} is out of date. Run tiny-validator update.`,
    );
  }
  if (old && !header?.line.startsWith(`${command} `)) {
    throw new CommandError(
      `Cannot write ${out}: it exists, and ${command} did not write it. Remove it, or name another file.`,
    );
  }
  replaceFile(file, await formatted(text, file));
  return true;
}

/** Writes a file unless it has that code, and says whether it did. `check` makes that a fault. */
export async function deliver(
  command: Writing,
  text: string,
  out: string,
  check = false,
): Promise<boolean> {
  try {
    return await refresh(command, text, out, check);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(
      `Cannot use ${out}: ${
        (error as Error).message
      }. Name a file that can be written.`,
    );
  }
}
