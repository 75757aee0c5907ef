import fs from "node:fs";
import path from "node:path";
import { describe } from "../describe/command.ts";
import { Describer } from "../describe/describer.ts";
import { attempt, CommandError, firstLineOf } from "../command_error.ts";
import type { Job, Made } from "../job.ts";
import { precompileAll } from "../precompile/process.ts";
import { nearestFolder, stampOf } from "../project.ts";
import { findHeader, jobOf } from "../written/header.ts";
import { deliver, isUnfit, textOf } from "../written/output.ts";
import { realPathOf } from "../written/specifiers.ts";
import { treeOf } from "./tree.ts";

/** A described type may rest on another written file, which takes a further round. */
const MAX_ROUNDS = 10;

export interface UpdateOptions {
  /** Whether a stale file is a fault, and nothing is written. */
  check?: boolean | undefined;
  /** Whether it is going to run again, and so has to know all `inputs`. */
  watch?: boolean | undefined;
}

export interface Report {
  /** How many written files there are. */
  count: number;
  /** Those that have been written again, with the notes on each. */
  written: Map<string, string[]>;
  /** By the file that each is about. */
  faults: Map<string, string>;
}

/** The job that a file's header names. A file that the user has named has to have one. */
function jobIn(file: string, isNamed: boolean): Job | undefined {
  let text;
  try {
    text = textOf(file);
  } catch (error) {
    throw new CommandError(`It cannot be read: ${firstLineOf(error)}`);
  }
  const header = text && findHeader(text);
  if (!header) {
    if (!isNamed) return undefined;
    throw new CommandError("Neither describe nor precompile has written it.");
  }
  const job = jobOf(header, file);
  // A compiler copies the header into what it makes of a file.
  return isUnfit(job.command, file) ? undefined : job;
}

/** Why a job has failed. The command's own advice for a missing source does not suit `update`. */
function causeOf(error: CommandError, { command, file, out }: Job): string {
  return file.startsWith(".") && !fs.existsSync(file)
    ? `Cannot read its source ${file}: there is no such file. If you have moved it, run ${command} again with the new path and --out ${out}.`
    : error.message;
}

/** Keeps the written files below some paths fresh, and its compiler from run to run. */
export class Updater {
  /** The folders in which a change may matter, and the files outside the paths that do. */
  readonly folders = new Set<string>();
  readonly inputs = new Set<string>();

  readonly #paths: string[];
  readonly #options: UpdateOptions;
  readonly #describer = new Describer();
  /** The size and time of each file, as the last run has seen it. */
  #stamps: Map<string, string> | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(paths: string[], options: UpdateOptions) {
    this.#paths = paths;
    this.#options = options;
  }

  /** Runs after any earlier run. It gives nothing if no file has changed since that one. */
  run(): Promise<Report | undefined> {
    const next = this.#last.then(() => this.#run());
    this.#last = next.catch(() => {});
    return next;
  }

  async #run(): Promise<Report | undefined> {
    const { folders, modules, configs, named } = treeOf(this.#paths);
    for (const folder of folders) this.folders.add(path.resolve(folder));
    const files = [...modules, ...configs, ...this.inputs].map((one) =>
      path.resolve(one)
    );
    const stamps = new Map(files.map((file) => [file, stampOf(file)]));
    const isAsBefore = this.#stamps?.size === stamps.size &&
      [...stamps].every(([file, stamp]) => this.#stamps!.get(file) === stamp);
    // A folder on the way to an input may have been made since.
    for (const file of this.inputs) this.folders.add(nearestFolder(file));
    if (isAsBefore) return undefined;
    this.#stamps = stamps;

    const report: Report = { count: 0, written: new Map(), faults: new Map() };
    const jobs: Job[] = [];
    for (const file of modules) {
      const job = await attempt(() => jobIn(file, named.includes(file)));
      if (job instanceof CommandError) {
        report.faults.set(file, `Cannot update ${file}. ${job.message}`);
      } else if (job) jobs.push(job);
    }
    report.count = jobs.length + report.faults.size;
    for (
      let round = 1;
      await this.#round(jobs, report) && round < MAX_ROUNDS;
    ) round++;
    return report;
  }

  /** Says whether a file has been written that a job has read. */
  async #round(jobs: Job[], report: Report): Promise<boolean> {
    const describing = jobs.filter(({ command }) => command === "describe");
    const precompiling = jobs.filter(({ command }) => command === "precompile");
    const changed = new Set<string>();
    const read = new Set<string>();
    const take = async (
      some: Job[],
      results: (Made | CommandError)[],
    ): Promise<void> => {
      for (const [i, job] of some.entries()) {
        if (await this.#take(job, results[i], report)) {
          changed.add(realPathOf(job.out!));
        }
      }
    };
    const described = await this.#describer.run(describing, describe);
    described.forEach((made, i) => {
      const own = realPathOf(describing[i].out!);
      for (const input of made instanceof CommandError ? [] : made.inputs) {
        if (path.resolve(input) !== own) read.add(path.resolve(input));
      }
    });
    await take(describing, described);
    await take(
      precompiling,
      await precompileAll(precompiling, this.#options.watch),
    );
    return [...changed].some((file) => read.has(file));
  }

  async #take(
    job: Job,
    made: Made | CommandError,
    { written, faults }: Report,
  ): Promise<boolean> {
    const out = job.out!;
    faults.delete(out);
    for (const input of [job.file, ...made.inputs]) this.#watch(input);
    if (made instanceof CommandError) {
      faults.set(out, `Cannot update ${out}. ${causeOf(made, job)}`);
      return false;
    }
    const result = await attempt(() =>
      deliver(job.command, made.text, out, this.#options.check)
    );
    if (result instanceof CommandError) faults.set(out, result.message);
    if (!Array.isArray(result)) return false;
    written.set(out, [...written.get(out) ?? made.notes, ...result]);
    this.#stamps!.set(path.resolve(out), stampOf(out));
    return true;
  }

  #watch(input: string): void {
    const file = path.resolve(input);
    this.inputs.add(file);
    this.folders.add(nearestFolder(file));
    if (!this.#stamps!.has(file)) this.#stamps!.set(file, stampOf(file));
  }
}

/** What a run has done, in lines for the user. */
export function linesOf({ written }: Report): string[] {
  return [...written].flatMap(([file, notes]) => [`Wrote ${file}`, ...notes]);
}
