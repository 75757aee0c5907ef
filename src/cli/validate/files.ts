// The data files that the command line names: by themselves, by a folder or by a glob.
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "../command_error.ts";
import type { TypeScript } from "../describe/load/typescript_api.ts";
import { warn } from "../terminal.ts";
import { knownFormatOf, whyUnsupported } from "./formats.ts";
import { count } from "./report.ts";

const SKIPPED_FOLDERS = ["**/node_modules", "**/.git"];

const HIDDEN_HINT = ". A wildcard does not match a name that starts with a dot";

/** So many of the skipped files are named. */
const MAX_NAMED = 3;

/** Whether a name stands for other files. A file may have a wildcard in its own name. */
export function isPattern(name: string): boolean {
  return fs.existsSync(name)
    ? fs.statSync(name).isDirectory()
    : /[*?]|\{.*,.*\}/.test(name);
}

/** `*.{yml,yaml}` is two globs. */
function withoutBraces(glob: string): string[] {
  const [, start, choices, end] = /^(.*)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices === undefined) return [glob];
  return choices.split(",").flatMap((one) => withoutBraces(start + one + end));
}

/** TypeScript matches the globs, because Node 20 and Deno 2.5 share no function for that. */
function filesMatching(ts: TypeScript, pattern: string): string[] {
  const [folder, globs] = fs.existsSync(pattern)
    ? [pattern, undefined]
    : [".", withoutBraces(pattern).map((one) => one.replace(/\*\*$/, "**/*"))];
  const excluded = globs ? [] : SKIPPED_FOLDERS;
  return ts.sys.readDirectory(path.resolve(folder), undefined, excluded, globs)
    .map((file) => path.isAbsolute(pattern) ? file : path.relative(".", file))
    .sort();
}

/**
 * The files below a folder, or those that match a glob, that have the extension of a format.
 * With `takesAny`, a glob's files need none.
 */
export function dataFilesOf(
  ts: TypeScript,
  pattern: string,
  takesAny: boolean,
): string[] {
  const all = filesMatching(ts, pattern);
  if (all.length && takesAny && !fs.existsSync(pattern)) return all;
  const found = all.filter(knownFormatOf);
  const others = all.filter((file) => !knownFormatOf(file));
  if (!found.length) {
    const hint = fs.existsSync(pattern) ? "" : HIDDEN_HINT;
    const [why = `found no JSON, JSON Lines or YAML file${hint}`] = others
      .flatMap((file) => whyUnsupported(path.extname(file)) ?? []);
    throw new CommandError(`Cannot read ${pattern}: ${why}.`);
  }
  if (others.length) {
    const more = others.length > MAX_NAMED ? ", …" : "";
    warn(
      `Skipped ${
        count(others.length, "file")
      } of another format in ${pattern}: ${
        others.slice(0, MAX_NAMED).join(", ")
      }${more}`,
    );
  }
  return found;
}
