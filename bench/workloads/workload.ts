import { Random, times } from "./random.ts";

export interface Workload {
  name: string;
  description: unknown;
  /** Another description of the same type, which suits the peers better. */
  forPeers?: unknown;
  /** The workload whose type it has, if that is another. */
  like?: string;
  /** JSON texts. Each contender parses its own copy of them. */
  texts: string[];
  /** Makes what JSON lacks, as the second argument of `JSON.parse` does. */
  revive?: (key: string, value: unknown) => unknown;
  /** The verdict on every one of them. */
  valid: boolean;
  /** Whether a parser has to report every fault, and have its messages read. */
  readsMessages?: boolean;
}

/** How many passes over the inputs are timed at once: about 1 MB of JSON. */
export function passesFor({ texts }: Workload): number {
  return Math.ceil(1e6 / texts.reduce((size, text) => size + text.length, 0));
}

export function workload(
  name: string,
  description: unknown,
  count: number,
  make: (random: Random) => unknown,
): Workload {
  const texts = times(count, (seed) => JSON.stringify(make(new Random(seed))));
  return { name, description, texts, valid: true };
}

/** The same workload, with the last described value of each payload made an array. */
export function spoiltAtTheEnd(base: Workload): Workload {
  const texts = base.texts.map((text) => {
    let parent = JSON.parse(text);
    const root = parent;
    for (;;) {
      const key = Object.keys(parent).findLast((key) => key !== "_etag")!;
      if (
        Object.keys(Object(parent[key])).length &&
        typeof parent[key] === "object"
      ) {
        parent = parent[key];
      } else {
        parent[key] = [null];
        return JSON.stringify(root);
      }
    }
  });
  return { ...base, name: "late fault", texts, valid: false };
}
