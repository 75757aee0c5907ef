// Prints the bytes that a warm, passing guard allocates for each value of an input.
// It needs `--v8-flags=--expose-gc,--min-semi-space-size=256`, so that nothing is
// collected while it counts.
import { getHeapStatistics } from "node:v8";
import { compile, is } from "../mod.ts";
import { printTable } from "./table.ts";
import { main } from "./workloads/mod.ts";

declare function gc(): void;

const VALUES = 2e6;

function countValues(value: unknown): number {
  const parts = typeof value === "object" && value !== null
    ? Object.values(value)
    : [];
  return parts.reduce((count: number, part) => count + countValues(part), 1);
}

const rows = main.map(({ name, description, texts }) => {
  const guards = [
    (input: unknown) => is(input, description as never),
    compile(description as never).is,
  ];
  return [
    name,
    ...guards.map((guard) => {
      const inputs = texts.map((text) => JSON.parse(text));
      const values = countValues(inputs) - 1;
      const passes = Math.ceil(VALUES / values);
      const run = (): void => {
        for (let i = 0; i < passes; i++) {
          if (!inputs.every(guard)) {
            throw new Error(`Wrong verdict on ${name}`);
          }
        }
      };
      for (let i = 0; i < 10; i++) run();
      gc();
      const before = getHeapStatistics().used_heap_size;
      run();
      return ((getHeapStatistics().used_heap_size - before) / passes / values)
        .toFixed(2);
    }),
  ];
});
printTable("Bytes allocated for each value", [
  "Workload",
  "`is`",
  "`compile().is`",
], rows);
