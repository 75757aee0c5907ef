// Sets `update` on 50 described files, and a change under `--watch`, against one `describe`.
import fs from "node:fs";
import { median, printTable } from "./table.ts";
import { linesOf, makeProject, start, timed } from "./commands.ts";

const FILES = 50;
const RUNS = 5;

const SHARED =
  `export interface Audit { createdAt: Date; by: { id: string; mail: string } }
export interface Page<T> { items: T[]; next: string | null }`;

/** `field` differs from one version of the file to the next. */
function sourceOf(i: number, field: string): string {
  return `import type { Audit, Page } from "./shared.ts";
export interface Entity${i} extends Audit {
  id: string;
  status: "draft" | "live" | "state${i}";
  lines: { sku: string; count: number; note?: string }[];
  payment: { kind: "card"; last4: string } | { kind: "cash"; change?: number };
  parent?: Entity${i};
  ${field}: boolean;
}
export type Entities${i} = Page<Entity${i}>;`;
}

using project = makeProject({ "shared.ts": SHARED });
const { folder } = project;
let version = 0;

function change(i: number): void {
  fs.writeFileSync(`${folder}/entity${i}.ts`, sourceOf(i, `field${version++}`));
}

const all = [...Array(FILES).keys()];
all.forEach(change);
const describe = ["describe", "entity0.ts", "--json", "--out", "described0.ts"];
await timed(folder, ...describe);
// The others are written by the first `update`, from a header alone.
const [header] = fs.readFileSync(`${folder}/described0.ts`, "utf8").split("\n");
for (const i of all) {
  fs.writeFileSync(
    `${folder}/described${i}.ts`,
    header.replace("entity0", `entity${i}`),
  );
}

const times: Record<string, number[]> = {
  one: [],
  stale: [],
  fresh: [],
  watch: [],
};
for (let run = 0; run < RUNS; run++) {
  change(0);
  times.one.push(await timed(folder, ...describe));
  all.forEach(change);
  times.stale.push(await timed(folder, "update"));
  times.fresh.push(await timed(folder, "update", "--check"));
}

const watcher = start(folder, "update", "--watch");
let changedAt = 0;
for await (const line of linesOf(watcher.stderr)) {
  if (line.startsWith("Wrote")) times.watch.push(performance.now() - changedAt);
  else if (!line.startsWith("Watching")) continue;
  if (times.watch.length === RUNS) break;
  changedAt = performance.now();
  change(times.watch.length);
}
watcher.kill();

const LABELS = {
  one: "one `describe`",
  stale: `\`update\`, all ${FILES} stale`,
  fresh: `\`update --check\`, all ${FILES} fresh`,
  watch: "`--watch`, from a change to the written file",
};
printTable(
  "Keeping written files fresh",
  ["Command", "Time", "Over one `describe`"],
  Object.entries(LABELS).map(([key, label]) => [
    label,
    `${(median(times[key]) / 1000).toFixed(2)} s`,
    (median(times[key]) / median(times.one)).toFixed(2),
  ]),
);
