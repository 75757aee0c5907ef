import { median } from "./table.ts";

/** One contender's work on one workload. */
export interface Timed {
  name: string;
  /** How many inputs one call of `run` checks. */
  inputs: number;
  run(): void | Promise<void>;
}

const ROUNDS = 31;
const TURN_MS = 8;

/** A contender that needs longer for one call sits out most rounds. */
const SLOW_MS = 50;
const ROUNDS_FOR_SLOW = 5;

/** Nanoseconds for one input, over a turn of a few milliseconds. */
async function turn({ run, inputs }: Timed): Promise<number> {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    await run();
    calls++;
  } while ((elapsed = performance.now() - start) < TURN_MS);
  return elapsed * 1e6 / calls / inputs;
}

/**
 * Under `deno bench`, registers the contenders. With `--in-turns` it times them itself
 * and prints JSON: a shared machine's speed changes from one second to the next, and
 * only short turns make that the same for all.
 */
export async function time(group: string, contenders: Timed[]): Promise<void> {
  if (!Deno.args.includes("--in-turns")) {
    for (const { name, run } of contenders) Deno.bench(name, { group }, run);
    return;
  }
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, contender] of contenders.entries()) {
      const isSlow = times[i][0] * contender.inputs > SLOW_MS * 1e6;
      if (isSlow && round % Math.ceil(ROUNDS / ROUNDS_FOR_SLOW)) continue;
      times[i].push(await turn(contender));
    }
  }
  contenders.forEach(({ name }, i) =>
    console.log(JSON.stringify({ group, name, time: median(times[i]) }))
  );
}
