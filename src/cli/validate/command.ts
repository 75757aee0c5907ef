import fs from "node:fs";
import process from "node:process";
import { attempt, CommandError } from "../command_error.ts";
import { TYPESCRIPT } from "../describe/load/typescript_package.ts";
import { loadPackage } from "../packages.ts";
import { print, showProgress, warn } from "../terminal.ts";
import { loadType, type Target } from "./checker.ts";
import { type Batch, type Fault, faultOf } from "./fault.ts";
import { dataFilesOf, isPattern } from "./files.ts";
import { type Format, formatOf } from "./formats.ts";
import type { Chunks } from "./read/bytes.ts";
import { readFile } from "./read/file.ts";
import { YAML } from "./read/yaml_api.ts";
import {
  count,
  jsonReport,
  type Report,
  textReport,
  type Totals,
} from "./report.ts";

/** The milliseconds between two lines of progress. */
const PROGRESS_INTERVAL = 200;

const EMPTY: Fault = {
  code: "empty",
  path: [],
  message: "the file is empty: it holds no data",
};

export interface Validation extends Target {
  data: string[];
  format: Format | undefined;
  emptyAsObject: boolean | undefined;
  reportsJson: boolean;
}

/** Whether all data fits, and whether all of it could be checked. */
export interface Outcome {
  fits: boolean;
  isComplete: boolean;
}

function isPipe(file: string): boolean {
  return file === "-" || fs.existsSync(file) && !fs.statSync(file).isFile();
}

async function* chunksOf(file: string): Chunks {
  try {
    yield* file === "-" ? process.stdin : fs.createReadStream(file);
  } catch (error) {
    const { code, message } = Object(error);
    const cause = code === "ENOENT" ? "there is no such file" : message;
    throw new CommandError(`Cannot read ${file}: ${cause}.`);
  }
}

/** A file's batches, and last the fault of the file as a whole, if it has one. */
async function* withFileFault(
  batches: AsyncIterable<Batch>,
): AsyncGenerator<Batch> {
  let isEmpty = true;
  try {
    for await (const batch of batches) {
      isEmpty &&= !batch.records && !batch.faults.length;
      yield batch;
    }
    if (isEmpty) yield { records: 0, faults: [EMPTY] };
  } catch (error) {
    yield { records: 0, faults: [faultOf(error)] };
  }
}

/** Prints what is found in one file after another, and counts it. */
class Tally {
  readonly totals: Totals = { files: 0, records: 0, faults: 0 };
  isComplete = true;

  readonly #report: Report;
  #shownAt = Date.now();

  constructor(report: Report) {
    this.#report = report;
  }

  async add(file: string, batches: AsyncIterable<Batch>): Promise<void> {
    const { totals } = this;
    showProgress(`Checking ${file}`);
    for await (const { records, faults } of withFileFault(batches)) {
      totals.records += records;
      this.isComplete &&= faults.every(({ code }) => code !== "too_large");
      if (faults.length) {
        showProgress("");
        await print(
          faults.map((one) => this.#report.fault(file, one, totals.faults++))
            .join(""),
        );
      }
      if (Date.now() - this.#shownAt < PROGRESS_INTERVAL) continue;
      this.#shownAt = Date.now();
      showProgress(
        `Checking ${file}: ${count(totals.records, "record")} so far`,
      );
    }
    totals.files++;
  }
}

function reportFor(reportsJson: boolean): Report {
  const { env, stdout: { isTTY = false } } = process;
  const hasColour = isTTY && !env.NO_COLOR && env.TERM !== "dumb";
  return reportsJson
    ? jsonReport
    : textReport({ showsSource: isTTY, hasColour });
}

export async function validate(validation: Validation): Promise<Outcome> {
  const { format, file, emptyAsObject, reportsJson } = validation;
  const data = validation.data.flatMap((name) =>
    name !== "-" && isPattern(name)
      ? dataFilesOf(loadPackage(TYPESCRIPT, file), name, !!format)
      : name
  );
  const formats = data.map((name) => format ?? formatOf(name));
  const yaml = formats.includes("yaml") ? loadPackage(YAML, file) : undefined;
  const { notes, ...tools } = await loadType(validation);
  notes.forEach(warn);

  const report = reportFor(reportsJson);
  const tally = new Tally(report);
  showProgress("");
  await print(report.start);
  for (const [i, name] of data.entries()) {
    const options = { ...tools, yaml, emptyAsObject, isPipe: isPipe(name) };
    const batches = readFile(options, formats[i], chunksOf(name));
    const failure = await attempt(() =>
      tally.add(name === "-" ? "<stdin>" : name, batches)
    );
    if (!failure) continue;
    warn(failure.message);
    tally.isComplete = false;
  }
  showProgress("");
  await print(report.end(tally.totals));
  return { fits: !tally.totals.faults, isComplete: tally.isComplete };
}
