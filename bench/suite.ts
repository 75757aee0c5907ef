import type { Built } from "./peers/translate.ts";
import { time } from "./timing.ts";
import {
  passesFor,
  spoiltAtTheEnd,
  type Workload,
} from "./workloads/workload.ts";

export type Check = (input: unknown) => boolean;

/** Builds a contender's check for a description; nothing if it sits that one out. */
export type Contender = (
  description: never,
  workload: Workload,
) => Check | undefined;

/** A contender that translates the description, and sits out one that it cannot. */
export function peer(
  translate: (description: unknown) => Built | undefined,
  toCheck: (schema: Built, workload: Workload) => Check,
): Contender {
  return (description, workload) => {
    const schema = translate(workload.forPeers ?? description);
    return schema && toCheck(schema, workload);
  };
}

/** Holds each parsed result, so that the engine cannot skip making it. */
export const sink: { result?: unknown } = {};

const WARM_UP_MS = 40;

/** Gives a function that checks all of a workload's inputs once, verdicts included. */
function prepare(
  name: string,
  check: Check,
  { name: group, texts, revive, valid }: Workload,
): () => void {
  // Its own copy, since optimised code may change how an array is stored.
  const inputs = texts.map((text) => JSON.parse(text, revive));
  // Read from a list, so that no contender is inlined in this loop.
  const checks = inputs.map(() => check);
  return () => {
    for (let i = 0; i < inputs.length; i++) {
      if (checks[i](inputs[i]) !== valid) {
        throw new Error(`${name} gives the wrong verdict on ${group}`);
      }
    }
  };
}

export function warm(run: () => void, milliseconds = WARM_UP_MS): void {
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    run();
  }
}

/** Warms every contender on every workload and checks its verdicts; then times `timed`. */
export async function compare(
  contenders: Record<string, Contender>,
  workloads: Workload[],
  timed = workloads,
): Promise<void> {
  const entries = workloads.flatMap((workload) => {
    const spoilt = spoiltAtTheEnd({
      ...workload,
      texts: workload.texts.slice(0, 1),
    });
    return Object.entries(contenders).flatMap(([name, build]) => {
      const check = build(workload.description as never, workload);
      if (!check) return [];
      return {
        name,
        workload,
        run: prepare(name, check, workload),
        refuse: prepare(name, check, spoilt),
      };
    });
  });
  // A refusal changes what the engine has learnt, so all get one when they are warm.
  for (const { run } of entries) warm(run);
  for (const { refuse } of entries) refuse();
  for (const { run } of entries) warm(run);

  for (const workload of timed) {
    const passes = passesFor(workload);
    await time(
      workload.name,
      entries.filter((entry) => entry.workload === workload).map((
        { name, run },
      ) => ({
        name,
        inputs: passes * workload.texts.length,
        run(): void {
          for (let i = 0; i < passes; i++) run();
        },
      })),
    );
  }
}
