// Prints the size of each export's bundle, and fails if one is over its limit.
import { bundleExport, gzippedSize } from "./bundle.ts";
import { printTable } from "./table.ts";

const exports: [name: string, module: string, limit?: number][] = [
  ["validator", "mod.ts", 2750],
  ["is", "mod.ts"],
  ["schema", "mod.ts", 11_000],
  ["compile", "mod.ts", 21_900],
  ["email", "src/rules/mod.ts"],
  ["fromText", "src/converters/mod.ts"],
  ["validated", "src/http/mod.ts"],
  ["ValidateStream", "src/stream.ts"],
  ["toJsonSchema", "src/json_schema/mod.ts"],
];

const rows = [];
for (const [name, module, limit] of exports) {
  const size = gzippedSize(await bundleExport(name, module));
  rows.push([`\`${name}\``, size, limit ?? ""]);
  if (limit && size > limit) {
    console.error(
      `The bundle of ${name} is ${size} bytes, over its limit of ${limit}.`,
    );
    Deno.exitCode = 1;
  }
}
printTable(
  "Bundle size, minified and gzipped",
  ["Export", "Bytes", "Limit"],
  rows,
);
