// Prints the characters of each everyday program, and of its twin in Zod. Both are
// as `deno fmt` leaves them, imports included.
import { printTable } from "./table.ts";

const rows = ["config", "sign_up", "users"].map((name) => {
  const [ours, zod] = ["../examples/everyday", "./everyday"].map((folder) =>
    Deno.readTextFileSync(new URL(`${folder}/${name}.ts`, import.meta.url))
      .length
  );
  return [name, ours, zod, (ours / zod).toFixed(2)];
});
printTable(
  "Characters of a program",
  ["Program", "Ours", "Zod", "Ratio"],
  rows,
);
