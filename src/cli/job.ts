// One run of `describe` or `precompile`, from a command line or from a file's header.
import { parseArgs } from "node:util";

export type Writing = "describe" | "precompile";

export const FLAGS = ["json", "trust", "meta", "tags"] as const;

export interface Job
  extends Partial<Record<typeof FLAGS[number], boolean | undefined>> {
  command: Writing;
  /** A path from the current folder, or for `describe` a package. */
  file: string;
  /** The types or exports that are named. */
  words: string[];
  use?: string[] | undefined;
  /** Without it, the text goes to standard output. */
  out?: string | undefined;
}

/** What a job has made. */
export interface Made {
  text: string;
  /** For the user to read. */
  notes: string[];
  /** The user's files that it has read, as far as that is known. */
  inputs: string[];
}

const OPTIONS = {
  precompile: {},
  describe: {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, { type: "boolean" }])),
    use: { type: "string", multiple: true },
  },
} as const;

export function isWriting(word: string | undefined): word is Writing {
  return word === "describe" || word === "precompile";
}

/**
 * Reads the arguments after a command's name, which may have `more` options.
 *
 * @throws {TypeError} If they are none of that command's.
 */
export function parseJob(
  command: Writing,
  args: string[],
  more: Record<string, { type: "string" | "boolean" }> = {},
): Omit<Job, "file"> & {
  file?: string | undefined;
  check?: boolean;
} {
  const options = { ...OPTIONS[command], ...more };
  const { values, positionals: [file, ...words] } = parseArgs({
    args,
    options,
    allowPositionals: true,
  });
  return {
    ...values as object,
    command,
    file,
    words: [...new Set<string>(words)],
  };
}
