// Prints the size of small programs that call `safeParse`, beside the same with peers.
import { PROGRAMS, sizesOf } from "./parse_programs.ts";
import { printTable } from "./table.ts";

const rows = [];
for (const program of Object.keys(PROGRAMS) as (keyof typeof PROGRAMS)[]) {
  for (const size of await sizesOf(program)) rows.push([program, ...size]);
}
printTable("Programs that parse", ["Program", "Library", "Bytes"], rows);
