// One run of `describe` or `precompile`, from a command line or from a file's header.
import { parseArgs } from "node:util";
import { addTo } from "../values.ts";
import { attempt, CommandError } from "./command_error.ts";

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
  /** Whether the type `{}` describes any keys, so that none of them is unknown. */
  opensEmptyTypes?: boolean;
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

export type Results<Result> = (Result | CommandError)[];

/**
 * For each job, its result or its own failure. `prepare` gives a job's task and its group,
 * and `run` the results of a group's tasks, in their order.
 */
export async function runInGroups<Task, Result>(
  jobs: Job[],
  prepare: (job: Job) => [task: Task, group: unknown],
  run: (tasks: Task[]) => Results<Result> | Promise<Results<Result>>,
): Promise<Results<Result>> {
  const results: Results<Result> = [];
  const groups = new Map<unknown, { task: Task; at: number }[]>();
  for (const [at, job] of jobs.entries()) {
    const prepared = await attempt(() => prepare(job));
    if (prepared instanceof CommandError) results[at] = prepared;
    else addTo(groups, prepared[1], { task: prepared[0], at });
  }
  for (const group of groups.values()) {
    const made = await attempt(() => run(group.map(({ task }) => task)));
    group.forEach(({ at }, i) =>
      results[at] = made instanceof CommandError ? made : made[i]
    );
  }
  return results;
}
