// Runs the benches, each in a process of its own, and prints ratios.
//
//   deno task bench [SUITE...] [--only=main|real|NAME] [--extra] [--runs=N]
import { measure } from "./measure.ts";
import { figure, geometricMean, printTable } from "./table.ts";
import { extra, main } from "./workloads/mod.ts";

const extras = Deno.args.includes("--extra")
  ? extra.map(({ name }) => name)
  : [];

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
    const mean = geometricMean(main.map(({ name }) => lead(name)));
    console.log(`\nMean lead on the first five: **${figure(mean)}**.`);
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

/** Prints the times of a suite that has no peers. */
async function alone(suite: string, title: string): Promise<void> {
  const { first, of } = await measure(suite);
  const ways = Object.keys(Object.values(first)[0]);
  const rows = Object.keys(first).map((name) => [
    name,
    ...ways.map((way) => duration(of((times) => times[name][way]))),
  ]);
  printTable(title, ["Workload", ...ways], rows);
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
      "formats",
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
        "formats",
        "main",
        "real",
      ],
    ),
  build: () => againstPeers("build", "Building a schema, and parsing once"),
  convert: () => againstPeers("convert", "Parsing that converts"),
  encode: () => againstPeers("encode", "Encoding, and JSON.stringify"),
  http: () => againstPeers("http", "A request"),
  own: () => alone("own", "Our own ways to check"),
  rules: () => alone("rules", "Ready-made rules and converters"),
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
