// Runs the benches, each in a process of its own, and prints ratios.
//
//   deno task bench [walk] [guard] [parse] [own] [growth] [--extra] [--rounds=N]
import { deno, printTable } from "./table.ts";
import {
  extra,
  growing,
  main,
  passesFor,
  type Workload,
} from "./workloads/mod.ts";

/** Nanoseconds for one input, by workload and then by contender. */
type Times = Record<string, Record<string, number>>;

const rounds = Number(
  Deno.args.find((arg) => arg.startsWith("--rounds="))?.split("=")[1] ?? 3,
);
const extras = Deno.args.includes("--extra") ? extra : [];

/** Keeps each contender's best round and mode: other load only ever adds time. */
async function measure(suite: string, workloads: Workload[]): Promise<Times> {
  const flags = suite === "walk"
    ? ["--v8-flags=--disallow-code-generation-from-strings"]
    : [];
  const processes = [
    "main",
    ...workloads.filter((workload) => extra.includes(workload)).map((
      { name },
    ) => name),
  ];
  const times: Times = {};
  for (let round = 0; round < rounds; round++) {
    for (const argument of processes) {
      const output = await deno(
        "bench",
        "--json",
        "--no-check",
        "--quiet",
        ...flags,
        `${suite}_bench.ts`,
        "--",
        argument,
      );
      for (const { group, name, results } of JSON.parse(output).benches) {
        const workload = workloads.find(({ name }) => name === group)!;
        const time = results[0].ok.avg / passesFor(workload) /
          workload.texts.length;
        const row = times[group] ??= {};
        const contender = name.replace(" (split)", "");
        row[contender] = Math.min(row[contender] ?? Infinity, time);
      }
    }
  }
  return times;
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

async function againstPeers(suite: string, title: string): Promise<void> {
  const times = await measure(suite, [...main, ...extras]);
  const others = Object.keys(times.orders).filter((name) => name !== "ours");
  const lead = (row: Record<string, number>): number =>
    Math.min(
      ...others.filter((name) => name !== "by hand").map((name) => row[name]),
    ) / row.ours;

  printTable(
    title,
    ["Workload", "Ours", ...others, "Lead"],
    Object.entries(times).map(([name, row]) => [
      name,
      duration(row.ours),
      ...others.map((other) => figure(row[other] / row.ours)),
      `**${figure(lead(row))}**`,
    ]),
  );
  const product = main.reduce(
    (product, { name }) => product * lead(times[name]),
    1,
  );
  console.log(`\nMean lead: **${figure(product ** (1 / main.length))}**.`);
}

const suites: Record<string, () => Promise<void>> = {
  walk: () => againstPeers("walk", "The walk, with code generation forbidden"),
  guard: () => againstPeers("guard", "The generated guard"),
  parse: () => againstPeers("parse", "Parsing that strips"),
  async own() {
    const times = await measure("own", main);
    const rows = Object.entries(times).map((
      [name, row],
    ) => [name, ...Object.values(row).map(duration)]);
    printTable("Our own ways to check", [
      "Workload",
      ...Object.keys(times.small),
    ], rows);
  },
  async growth() {
    const times = await measure("growth", growing());
    const rows = ["orders", "pairs", "tree"].flatMap((name) =>
      Object.entries(times[`${name}, large`]).map(([way, large]) => [
        name,
        way,
        figure(large / times[`${name}, many`][way]),
        figure(large / times[name][way]),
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
