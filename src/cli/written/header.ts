// The first lines of a written file, which say how to write it again.
import path from "node:path";
import { literal } from "../code.ts";
import { CommandError } from "../command_error.ts";
import { FLAGS, isWriting, type Job, parseJob } from "../job.ts";
import { folderOf, specifierOf } from "./specifiers.ts";

const MARK = "// Written by tiny-validator ";

/** Blank space, a comment, or a directive such as `"use client"`. */
const PREAMBLE_PART = /\s+|#!.*|\/\/.*|\/\*[^]*?\*\/|(["'])use \w+\1;?/y;

const BARE_WORD = /^[\w./@-]+$/;
const WORDS = /"(?:[^"\\]|\\.)*"|\S+/g;

/** The header of a file, and what the user has put before it. */
export interface Header {
  preamble: string;
  /** The command and its arguments, as they are written. */
  line: string;
}

/** `isPackage` says that the job's `file` is no path. `directives` are for other tools. */
export function writeHeader(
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
  return [
    MARK +
    words.map((word) => BARE_WORD.test(word) ? word : literal(word)).join(" "),
    "// Do not edit it: change the source, and run tiny-validator update.",
    "// deno-fmt-ignore-file",
    "// deno-lint-ignore-file",
    "// biome-ignore-all format: generated",
    "// biome-ignore-all assist: generated",
    ...directives,
    "",
  ].join("\n");
}

/** A header counts where nothing but comments stands before it. */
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
