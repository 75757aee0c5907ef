// Runs a suite of benches, each run in processes of its own.
import { deno, median } from "./table.ts";

/** Nanoseconds for one input in one run, by workload and then by contender. */
export type Times = Record<string, Record<string, number>>;

const option = (name: string): string | undefined =>
  Deno.args.find((arg) => arg.startsWith(`--${name}=`))?.split("=")[1];
const runs = Number(option("runs") ?? 3);

const NO_EVAL = "--v8-flags=--disallow-code-generation-from-strings";

/** One run: a process for each set of workloads. A contender's better mode counts. */
async function run(suite: string, sets: string[]): Promise<Times> {
  const flags = /^walk|^precompiled|^build/.test(suite) ? [NO_EVAL] : [];
  const times: Times = {};
  for (const set of option("only")?.split(",") ?? sets) {
    const output = await deno(
      "run",
      "-A",
      "--quiet",
      ...flags,
      `${suite}_bench.ts`,
      set,
      "--in-turns",
    );
    for (const line of output.trim().split("\n")) {
      const { group, name, time } = JSON.parse(line);
      const row = times[group] ??= {};
      const contender = name.replace(" (split)", "");
      row[contender] = Math.min(row[contender] ?? Infinity, time);
    }
  }
  return times;
}

/** Gives the median over all runs of a figure of each. */
export async function measure(
  suite: string,
  sets = ["main"],
): Promise<{ first: Times; of(figure: (times: Times) => number): number }> {
  const all: Times[] = [];
  while (all.length < runs) all.push(await run(suite, sets));
  return {
    first: all[0],
    of: (figure) => median(all.map(figure)),
  };
}
