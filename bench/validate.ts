// Sets `validate` on JSON Lines against only reading and parsing them, and takes its peak
// memory at ten times the records. That comes from GNU time, at /usr/bin/time.
import fs from "node:fs";
import { CLI, linesOf, makeProject, peakOf } from "./commands.ts";
import { median, printTable } from "./table.ts";

const RECORDS = 1_000_000;
const RUNS = 5;

const TYPES = `export interface Plain {
  id: string;
  customer: string;
  status: "draft" | "paid" | "sent";
  placedAt: string;
  lines: { sku: string; quantity: number; price: number }[];
  note?: string;
}
export interface Ruled extends Omit<Plain, "placedAt"> {
  /** @format uuid */
  id: string;
  /** @format email */
  customer: string;
  placedAt: Date;
}`;

/** The quickest plain way that we know. It prints a line when it starts, and one when it ends. */
const BASELINE = `import fs from "node:fs";
console.log("start");
const decoder = new TextDecoder();
let [rest, count] = ["", 0];
for await (const chunk of fs.createReadStream(Deno.args[0])) {
  const lines = (rest + decoder.decode(chunk, { stream: true })).split("\\n");
  rest = lines.pop()!;
  for (const line of lines) if (JSON.parse(line)) count++;
}
console.log(count.toLocaleString("en"), "records");`;

const WITH_READLINE = `import fs from "node:fs";
import readline from "node:readline";
console.log("start");
let count = 0;
for await (const line of readline.createInterface(fs.createReadStream(Deno.args[0]))) {
  if (JSON.parse(line)) count++;
}
console.log(count.toLocaleString("en"), "records");`;

function recordOf(i: number): string {
  return JSON.stringify({
    id: crypto.randomUUID(),
    customer: `customer${i % 9973}@example.com`,
    status: ["draft", "paid", "sent"][i % 3],
    placedAt: new Date(1.7e12 + i * 61_001).toISOString(),
    lines: Array.from({ length: 1 + i % 3 }, (_, j) => ({
      sku: `sku-${(i + j) % 997}`,
      quantity: 1 + j,
      price: (i % 9000 + 99) / 100,
    })),
    note: i % 4 ? undefined : "Leave it at the door",
  }) + "\n";
}

// The fault of the first file is printed when start-up is over.
using project = makeProject({
  "types.ts": TYPES,
  "baseline.ts": BASELINE,
  "readline.ts": WITH_READLINE,
  "start.json": "",
});
const { folder } = project;

const BATCH = 10_000;
for (let at = 0; at < RECORDS; at += BATCH) {
  const lines = Array.from({ length: BATCH }, (_, i) => recordOf(at + i));
  fs.appendFileSync(`${folder}/some.jsonl`, lines.join(""));
}
const some = fs.readFileSync(`${folder}/some.jsonl`);
for (let i = 0; i < 10; i++) fs.appendFileSync(`${folder}/many.jsonl`, some);

/** The milliseconds from a program's first line to its second, which has to count all records. */
async function timeOf(args: string[]): Promise<number> {
  const { stdout } = new Deno.Command(Deno.execPath(), {
    args,
    cwd: folder,
    stdout: "piped",
  }).spawn();
  const seen: [string, number][] = [];
  for await (const line of linesOf(stdout)) {
    seen.push([line, performance.now()]);
  }
  const [[, began], [last, ended]] = seen;
  if (!last.includes(`${RECORDS.toLocaleString("en")} records`)) {
    throw new Error(last);
  }
  return ended - began;
}

const validate = (
  type: string,
  ...more: string[]
): string[] => [
  "run",
  "--quiet",
  "-A",
  CLI,
  "validate",
  "types.ts",
  type,
  ...more,
];

const CONTENDERS: Record<string, string[]> = {
  "only reading and parsing": [
    "run",
    "--quiet",
    "-A",
    "baseline.ts",
    "some.jsonl",
  ],
  "the same through `readline`": [
    "run",
    "--quiet",
    "-A",
    "readline.ts",
    "some.jsonl",
  ],
  "`validate`": validate("Plain", "start.json", "some.jsonl"),
  "with `--strict`": validate("Plain", "start.json", "some.jsonl", "--strict"),
  "with a UUID, an address and a `Date`": validate(
    "Ruled",
    "start.json",
    "some.jsonl",
  ),
};

const times = Object.keys(CONTENDERS).map((): number[] => []);
for (let run = 0; run < RUNS; run++) {
  for (const [i, args] of Object.values(CONTENDERS).entries()) {
    times[i].push(await timeOf(args));
  }
}
printTable(
  `1,000,000 records, ${Math.round(some.length / 1e6)} MB, start-up aside`,
  ["Program", "Time", "Over the first"],
  Object.keys(CONTENDERS).map((name, i) => [
    name,
    `${(median(times[i]) / 1000).toFixed(2)} s`,
    (median(times[i]) / median(times[0])).toFixed(2),
  ]),
);

const few = await peakOf(
  folder,
  validate("Ruled", "some.jsonl"),
  "1,000,000 records, 0 faults",
);
const many = await peakOf(
  folder,
  validate("Ruled", "many.jsonl"),
  "10,000,000 records, 0 faults",
);
printTable(
  "Peak memory",
  ["1,000,000 records", "10,000,000 records", "Ratio"],
  [
    [
      `${few.toFixed(0)} MiB`,
      `${many.toFixed(0)} MiB`,
      (many / few).toFixed(2),
    ],
  ],
);
