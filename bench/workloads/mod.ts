import { events } from "../../examples/github/payloads.ts";
import { is } from "../../mod.ts";
import { amend, each } from "../../src/builders/mod.ts";
import { pullRequestEventDescription } from "./github.ts";
import { makeOrders, orders } from "./orders.ts";
import { makeTrack, track } from "./pairs.ts";
import { account, makeAccount } from "./small.ts";
import { makeTree, tree } from "./tree.ts";
import { spoiltAtTheEnd, type Workload, workload } from "./workload.ts";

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
