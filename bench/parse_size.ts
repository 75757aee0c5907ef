// Prints the size of small programs that call `safeParse`, beside the same with peers.
import { bundle, gzippedSize } from "./bundle.ts";
import { printTable } from "./table.ts";

const programs = [
  ["log-in", "Ours, `schema`", "bundles/parse/ours_log_in.ts"],
  ["log-in", "Ours, precompiled schema", "generated/log_in_parse.ts"],
  ["log-in", "Ours, precompiled `safeParse`", "generated/log_in_alone.ts"],
  ["log-in", "Zod Mini", "bundles/parse/zod_mini_log_in.ts"],
  ["log-in", "Valibot", "bundles/parse/valibot_log_in.ts"],
  ["five plain fields", "Ours, precompiled schema", "generated/plain_parse.ts"],
  [
    "five plain fields",
    "Ours, precompiled `safeParse`",
    "generated/plain_alone.ts",
  ],
  ["five plain fields", "Valibot", "bundles/parse/valibot_plain.ts"],
];

const rows = [];
for (const [program, library, entry] of programs) {
  const size = gzippedSize(await bundle(entry, { peers: true }));
  rows.push([program, library, size]);
}
printTable("Programs that parse", ["Program", "Library", "Bytes"], rows);
