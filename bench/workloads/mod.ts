import { events } from "../../examples/github/payloads.ts";
import { is } from "../../mod.ts";
import { amend, each } from "../../src/builders/mod.ts";
import { pullRequestEventDescription } from "./github.ts";
import { makeOrders, orders } from "./orders.ts";
import { makeTrack, track } from "./pairs.ts";
import { Random, times } from "./random.ts";
import { account, makeAccount } from "./small.ts";
import { makeTree, tree } from "./tree.ts";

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

/** The workloads that can be made to any size: `count` inputs at `scale` times the usual one. */
function scalable(scale: number, count: number, suffix = ""): Workload[] {
  return [
    workload(
      "orders" + suffix,
      orders,
      count,
      (random) => makeOrders(random, 1000 * scale),
    ),
    workload(
      "pairs" + suffix,
      track,
      count,
      (random) => makeTrack(random, 10_000 * scale),
    ),
    workload(
      "tree" + suffix,
      tree,
      count,
      (random) => makeTree(random, 5000 * scale),
    ),
  ];
}

/** Ten times the payload, beside the usual inputs and beside ten times as many of those. */
export function growing(): Workload[] {
  return [
    ...scalable(1, 4),
    ...scalable(1, 40, ", many"),
    ...scalable(10, 4, ", large"),
  ];
}

/** The published examples that fit a published type. */
export function fitting(
  name: string,
  description: unknown,
  examples: unknown[],
): Workload {
  const texts = examples.filter((example) => is(example, description as never))
    .map((example) => JSON.stringify(example));
  return { name, description, texts, valid: true };
}

/** Sury pays an exception for each member that fails, and the payloads' reviewers are users. */
function withUsersFirst(): unknown {
  const { of: [team, user] } =
    Object(pullRequestEventDescription).pull_request.requested_reviewers.items;
  return amend(pullRequestEventDescription, {
    pull_request: {
      requested_reviewers: each({ type: "union", of: [user, team] }),
    },
  });
}

/** The five workloads that the means are taken over. */
export const main: Workload[] = [
  workload("small", account, 64, makeAccount),
  ...scalable(1, 4),
  {
    ...fitting(
      "github",
      pullRequestEventDescription,
      events.find(({ name }) => name === "pull_request")!.examples,
    ),
    forPeers: withUsersFirst(),
  },
];

function withEachObject(
  base: Workload,
  name: string,
  change: (entries: [string, unknown][]) => [string, unknown][],
): Workload {
  const revive = (_key: string, value: unknown) =>
    value?.constructor === Object
      ? Object.fromEntries(change(Object.entries(value)))
      : value;
  const texts = base.texts.map((text) =>
    JSON.stringify(JSON.parse(text, revive))
  );
  return { ...base, name, texts };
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

const reversed = withEachObject(
  main[1],
  "reversed keys",
  (entries) => entries.toReversed(),
);

/** The orders, in less convenient forms. */
export const extra: Workload[] = [
  reversed,
  {
    ...reversed,
    name: "both key orders",
    texts: [...main[1].texts.slice(0, 2), ...reversed.texts.slice(2)],
  },
  withEachObject(
    main[1],
    "unknown keys",
    (entries) => [["_v", 1], ...entries, ["_etag", "x"]],
  ),
  // One such key in all the payload is enough to change how V8 runs `for…in`.
  {
    ...main[1],
    name: "one integer key",
    texts: main[1].texts.map((text) => text.replace("{", '{"0":0,')),
  },
  spoiltAtTheEnd(main[1]),
].map((variation) => ({ ...variation, like: "orders" }));
