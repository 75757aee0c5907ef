// Prints the peak memory of the JSON Lines example at two sizes of file. It reads
// the peak from GNU time, which has to be at /usr/bin/time.
import { stdFlags } from "../tests/support/std/flags.ts";
import { peakOf } from "./commands.ts";
import { printTable } from "./table.ts";

const good =
  '{"customer":"ada@example.com","lines":[{"sku":"tea","quantity":2,"price":4.5}]}\n';
const thousand = good.repeat(999) + '{"customer":"ada","lines":[]}\n';
const flags = await stdFlags();

async function peakMegabytes(records: number): Promise<number> {
  const file = await Deno.makeTempFile();
  try {
    await Deno.writeTextFile(file, thousand.repeat(records / 1000));
    const args = [
      "run",
      "--quiet",
      ...flags,
      "--allow-read",
      "examples/check_records.ts",
      file,
    ];
    return await peakOf(
      ".",
      args,
      `${records - records / 1000} good, ${records / 1000} bad`,
    );
  } finally {
    await Deno.remove(file);
  }
}

// The first run also fills the compiler's cache, which takes memory of its own.
await peakMegabytes(1000);
const [few, many] = [
  await peakMegabytes(100_000),
  await peakMegabytes(1_000_000),
];
printTable("Peak memory of the JSON Lines example", [
  "100,000 records",
  "1,000,000 records",
  "Ratio",
], [
  [`${few.toFixed(0)} MiB`, `${many.toFixed(0)} MiB`, (many / few).toFixed(2)],
]);
