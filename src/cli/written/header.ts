// The first lines of a written file, which say how to write it again.
import path from "node:path";
import { hashOf } from "../../hash.ts";
import { literal } from "../code.ts";
import { CommandError } from "../command_error.ts";
import { FLAGS, isWriting, type Job, parseJob } from "../job.ts";
import { folderOf, specifierOf } from "./specifiers.ts";

const MARK = "// Written by tiny-validator ";

/** Blank space, a comment, or a directive such as `"use client"`. */
const PREAMBLE_PART = /\s+|#!.*|\/\/.*|\/\*[^]*?\*\/|(["'])use \w+\1;?/y;

/** A comment, a string or a template. */
const NO_CODE =
  /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*\1|`(?:[^`\\]|\\[^])*`/g;

const CHECKSUM = /^\/\/ Checksum: (\w+)$/m;

/** Tools sort and join these. */
const NAMED_IMPORT = /^import (type )?\{[^}]*\} from .*/gm;

const BARE_WORD = /^[\w./@-]+$/;
const WORDS = /"(?:[^"\\]|\\.)*"|\S+/g;

/** The header of a file, and what the user has put before it. */
export interface Header {
  preamble: string;
  /** The command and its arguments, as they are written. */
  line: string;
}

/** It takes only letters and digits, so that a formatter does not change it. */
function checksumOf(code: string): string {
  return hashOf(code.replace(NAMED_IMPORT, "").replace(/[^\p{L}\d]/gu, ""));
}

/** The checksum that a file's header states. Earlier releases wrote none. */
export function checksumIn(text: string): string | undefined {
  return CHECKSUM.exec(text)?.[1];
}

/** Whether a file is known to have nothing that a user has added after its header. */
export function isAsWritten(text: string): boolean {
  const found = CHECKSUM.exec(text);
  return !!found &&
    checksumOf(text.slice(found.index + found[0].length)) === found[1];
}

/** `isPackage` says that the job's `file` is no path. `directives` are for other tools. */
export function withHeader(
  body: string,
  job: Job,
  isPackage: boolean,
  directives: string[],
): string {
  const words = [
    job.command,
    isPackage ? job.file : specifierOf(job.file, job),
    ...job.words,
    ...FLAGS.filter((flag) => job[flag]).map((flag) => `--${flag}`),
    ...(job.use ?? []).flatMap((one) => ["--use", specifierOf(one, job)]),
  ];
  const rest = [
    "// deno-fmt-ignore-file",
    "// deno-lint-ignore-file",
    "// biome-ignore-all format: generated",
    "// biome-ignore-all assist: generated",
    ...directives,
    body,
  ].join("\n");
  return [
    MARK +
    words.map((word) => BARE_WORD.test(word) ? word : literal(word)).join(" "),
    "// Do not edit it: change the source, and run tiny-validator update.",
    `// Checksum: ${checksumOf(rest)}`,
    rest,
  ].join("\n");
}

/** Refuses a file whose header stands below code. One within a template is only quoted. */
function refuseMisplaced(text: string): void {
  for (const { index } of text.matchAll(new RegExp(`^${MARK}`, "gm"))) {
    const before = text.slice(0, index);
    if (/`|\/\*/.test(before.replace(NO_CODE, ""))) continue;
    const line = before.split("\n").length;
    throw new CommandError(
      /^<{7}/m.test(before)
        ? `Its header, on line ${line}, is within a merge conflict. Keep either side, and run tiny-validator update.`
        : `There is code above its header, which is on line ${line}. Move that code to a file of your own.`,
    );
  }
}

/**
 * The header of a written file, which only comments may precede.
 *
 * @throws {CommandError} If anything else does.
 */
export function findHeader(text: string): Header | undefined {
  const part = new RegExp(PREAMBLE_PART);
  for (let found; (found = part.exec(text));) {
    if (found[0].startsWith(MARK)) {
      return {
        preamble: text.slice(0, found.index),
        line: found[0].slice(MARK.length).trim(),
      };
    }
  }
  refuseMisplaced(text);
}

/** The job that writes `out` again. Its header is read as arguments, and never by a shell. */
export function jobOf({ line }: Header, out: string): Job {
  const folder = folderOf({ out });
  const fromHere = (name: string): string =>
    name.startsWith(".") || path.isAbsolute(name)
      ? `.${path.sep}${path.relative(".", path.resolve(folder, name))}`
      : name;
  try {
    const [command, ...args] = (line.match(WORDS) ?? []).map((word): string => {
      if (BARE_WORD.test(word)) return word;
      if (word.startsWith('"')) return JSON.parse(word);
      throw new TypeError(`${literal(word)} is no argument`);
    });
    if (!isWriting(command)) {
      throw new TypeError("it names neither describe nor precompile");
    }
    const { file, use, ...job } = parseJob(command, args);
    if (file === undefined) throw new TypeError("it names no file");
    return { ...job, file: fromHere(file), use: use?.map(fromHere), out };
  } catch (error) {
    const why = (error as Error).message.split(/\.\s/, 1)[0];
    throw new CommandError(
      `Its header is no command of tiny-validator: ${why}. Write the file again with describe or precompile.`,
    );
  }
}
