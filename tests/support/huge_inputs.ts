// Prints what each engine says of inputs that are too big for a careless one.
// A test runs this in a process with a small heap.
import { engines, issuesOf } from "./engines.ts";
import { array, json, list, nest, num, str, union } from "./nodes.ts";

const cycle: Record<string, unknown> = {};
cycle.next = cycle;
const fiveMillion = (value: unknown) => new Array(5_000_000).fill(value);

for (const build of Object.values(engines)) {
  for (
    const [description, make] of [
      [list, () => nest(100_000, (next) => ({ next }), {})],
      [list, () => cycle],
      [array(str), () => fiveMillion(1)],
      [union(array(str), array(num)), () => fiveMillion(true)],
      [json, () => fiveMillion(1n)],
      [array({ a: str }), () => fiveMillion({})],
    ] as const
  ) {
    const issues = issuesOf(build(description), make());
    console.log(`${issues.length} ${issues[0].code}`);
  }
}
