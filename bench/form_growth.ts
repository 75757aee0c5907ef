// Prints how time and memory grow from a body of 1 MiB to one of 10 MiB, for the
// bodies that cost the most. Each is sent in new processes, after a small one.
import process from "node:process";
import { hugeBodies, send } from "../tests/support/huge_bodies.ts";
import { deno, median, printTable } from "./table.ts";

const MIB = 2 ** 20;
const RUNS = 3;

/** The milliseconds that one answer takes, and the process's peak memory in MiB. */
async function measure(name: string, size: number): Promise<number[]> {
  const { type, text } = hugeBodies[name];
  const body = new TextEncoder().encode(text(size));
  await send(type, "", size);
  const start = performance.now();
  await send(type, body, size);
  return [performance.now() - start, process.resourceUsage().maxRSS / 1024];
}

async function medians(name: string, size: number): Promise<number[]> {
  const runs: number[][] = [];
  while (runs.length < RUNS) {
    runs.push(
      JSON.parse(await deno("run", "-A", "form_growth.ts", name, `${size}`)),
    );
  }
  return [0, 1].map((i) => median(runs.map((run) => run[i])));
}

if (Deno.args.length) {
  console.log(
    JSON.stringify(await measure(Deno.args[0], Number(Deno.args[1]))),
  );
} else {
  const rows = [];
  for (const name of Object.keys(hugeBodies)) {
    const [small, large] = [
      await medians(name, MIB),
      await medians(name, 10 * MIB),
    ];
    rows.push([
      name,
      ...small.flatMap((
        figure,
        i,
      ) => [figure.toFixed(0), (large[i] / figure).toFixed(1)]),
    ]);
  }
  printTable("A body of 1 MiB, and how much more one of 10 MiB takes", [
    "Body",
    "ms",
    "Growth",
    "Peak MiB",
    "Growth",
  ], rows);
}
