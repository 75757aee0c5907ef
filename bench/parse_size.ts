// Prints the size of small programs that call `safeParse`, beside the same with peers.
import { sizesOf } from "./parse_programs.ts";
import { printTable } from "./table.ts";

const rows = [];
for (const program of ["log-in", "five plain fields", "an endpoint"] as const) {
  for (const size of await sizesOf(program)) rows.push([program, ...size]);
}
printTable("Programs that parse", ["Program", "Library", "Bytes"], rows);
