// Schemas as people really write them: with rules, and with wide unions.
import { events } from "../../examples/github/payloads.ts";
import { webhookEventDescription } from "../../examples/github/webhook_event.ts";
import { acornsTree, withPlainUnions } from "./estree.ts";
import { generated } from "./generated.ts";
import { fitting } from "./mod.ts";
import { type Workload, workload } from "./workload.ts";
import { makeRecords, records } from "./records.ts";

const { programDescription } = await generated("published.ts");
const tree = { texts: [acornsTree()], valid: true };

export const real: Workload[] = [
  workload("records", records, 4, (random) => makeRecords(random, 1000)),
  {
    ...tree,
    name: "estree",
    description: withPlainUnions(programDescription),
    forPeers: programDescription,
  },
  {
    ...tree,
    name: "estree by variants",
    like: "estree",
    description: programDescription,
  },
  fitting(
    "webhooks",
    webhookEventDescription,
    events.flatMap(({ examples }) => examples),
  ),
];
