// Runs the benches, each in a process of its own, and prints ratios.
//
//   deno task bench [SUITE...] [--only=main|real|NAME] [--extra] [--runs=N]
import { deno, median, printTable } from "./table.ts";
import { extra, main } from "./workloads/mod.ts";

/** Nanoseconds for one input in one run, by workload and then by contender. */
type Times = Record<string, Record<string, number>>;

const option = (name: string): string | undefined =>
  Deno.args.find((arg) => arg.startsWith(`--${name}=`))?.split("=")[1];
const runs = Number(option("runs") ?? 3);
const extras = Deno.args.includes("--extra")
  ? extra.map(({ name }) => name)
  : [];

const NO_EVAL = "--v8-flags=--disallow-code-generation-from-strings";

/** One run: a process for each set of workloads. A contender's better mode counts. */
async function run(suite: string, sets: string[]): Promise<Times> {
  const flags = /^walk|^precompiled/.test(suite) ? [NO_EVAL] : [];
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
async function measure(suite: string, sets = ["main"]) {
  const all: Times[] = [];
  while (all.length < runs) all.push(await run(suite, sets));
  return {
    first: all[0],
    of: (figure: (times: Times) => number) => median(all.map(figure)),
  };
}

function figure(value: number): string {
  if (Number.isNaN(value)) return "";
  return value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
}

function duration(nanoseconds: number): string {
  const [unit, size] = nanoseconds < 1e3
    ? ["ns", 1]
    : nanoseconds < 1e6
    ? ["µs", 1e3]
    : ["ms", 1e6];
  return `${figure(nanoseconds / size)} ${unit}`;
}

/** The best peer's time over ours. A contender that stands aside is no peer. */
function leadOf({ ours, ...others }: Record<string, number>): number {
  const peers = Object.entries(others).filter(([name]) =>
    !name.endsWith("(aside)")
  );
  return Math.min(...peers.map(([, time]) => time)) / ours;
}

async function againstPeers(
  suite: string,
  title: string,
  sets?: string[],
): Promise<void> {
  const { first, of } = await measure(suite, sets);
  const others = [...new Set(Object.values(first).flatMap(Object.keys))].filter(
    (name) => name !== "ours",
  );
  const lead = (name: string): number => of((times) => leadOf(times[name]));
  printTable(
    title,
    [
      "Workload",
      "Ours",
      ...others.map((name) => name.replace(" (aside)", "*")),
      "Lead",
    ],
    Object.keys(first).map((name) => [
      name,
      duration(of((times) => times[name].ours)),
      ...others.map((other) =>
        figure(of((times) => times[name][other] / times[name].ours))
      ),
      `**${figure(lead(name))}**`,
    ]),
  );
  if (main.every(({ name }) => name in first)) {
    const product = main.reduce((product, { name }) => product * lead(name), 1);
    console.log(
      `\nMean lead on the first five: **${
        figure(product ** (1 / main.length))
      }**.`,
    );
  }
  if ("estree" in first) {
    const ratio = of((times) =>
      times.estree.ours / times["estree by variants"].ours
    );
    console.log(
      `\nPlain unions take ${figure(ratio)} times the time of variants.`,
    );
  }
}

const variations = ["unknown keys", "late fault", ...extras];

const suites: Record<string, () => Promise<void>> = {
  walk: () =>
    againstPeers("walk", "The walk, with code generation forbidden", [
      "main",
      "real",
      ...extras,
    ]),
  guard: () =>
    againstPeers("guard", "The generated guard", ["main", "real", ...extras]),
  precompiled: () =>
    againstPeers(
      "precompiled",
      "The precompiled guard, with code generation forbidden",
    ),
  parse: () =>
    againstPeers("parse", "The generated parser", [
      "everyday",
      "main",
      "real",
      ...new Set(variations),
    ]),
  walk_parse: () =>
    againstPeers(
      "walk_parse",
      "The walk's parser, with code generation forbidden",
      [
        "everyday",
        "main",
        "real",
      ],
    ),
  convert: () => againstPeers("convert", "Parsing that converts"),
  http: () => againstPeers("http", "A request"),
  async own() {
    const { first, of } = await measure("own");
    const ways = Object.keys(first.small);
    const rows = Object.keys(first).map((
      name,
    ) => [
      name,
      ...ways.map((way) => duration(of((times) => times[name][way]))),
    ]);
    printTable("Our own ways to check", ["Workload", ...ways], rows);
  },
  async growth() {
    const { first, of } = await measure("growth");
    const rows = ["orders", "pairs", "tree"].flatMap((name) =>
      Object.keys(first[name]).map((way) => [
        name,
        way,
        ...[`${name}, many`, name].map((usual) =>
          figure(
            of((times) => times[`${name}, large`][way] / times[usual][way]),
          )
        ),
      ])
    );
    printTable("Time at ten times the payload", [
      "Workload",
      "Check",
      "Equal memory",
      "Equal count",
    ], rows);
  },
};

const named = Deno.args.filter((arg) => !arg.startsWith("--"));
for (const name of named.length ? named : Object.keys(suites)) {
  if (!Object.hasOwn(suites, name)) {
    throw new Error(
      `Cannot run ${name}: the suites are ${Object.keys(suites).join(", ")}`,
    );
  }
  await suites[name]();
}
