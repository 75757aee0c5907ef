import { events } from "./github/payloads.ts";
import {
  type CombinedValidated,
  compile,
  formatIssue,
  type Schema,
  schema,
  validator,
} from "../mod.ts";
import { webhookEventDescription } from "./github/webhook_event.ts";

function printReasons<T>(checker: Schema<T>, input: unknown): void {
  const result = checker.safeParse(input);
  if (result.success) return;
  for (const issue of result.issues.slice(0, 3)) {
    console.log(`    ${formatIssue(issue)}`);
  }
}

type Route = { name?: string; stops?: { id?: number; labels?: string[] }[] };

const route: CombinedValidated<Route> = {
  name: { type: "string", valid: (name) => name !== "" },
  stops: [{
    id: { type: "number", valid: (id) => id > 0 },
    labels: [{ type: "string" }],
  }],
};

console.log(
  "A route of one stop with one label. A bare array fixes the length.",
);
for (const labels of [["harbour"], ["harbour", "museum"]]) {
  const input: unknown = { name: "Coast", stops: [{ id: 1, labels }] };
  console.log(`  ${JSON.stringify(input)}`);
  if (validator<Route>(input, route)) {
    console.log(`    valid: it stops at the ${input.stops[0].labels[0]}`);
  } else {
    console.log("    refused:");
    printReasons(schema(route), input);
  }
}

console.log(
  "\nGitHub's published payloads, against its published WebhookEvent type.",
);
const webhookEvent = compile(webhookEventDescription);

const all = events.flatMap(({ examples }) => examples);
const refused = all.map(webhookEvent.safeParse).flatMap((result) =>
  result.success ? [] : formatIssue(result.issues[0])
);
console.log(`  ${all.length - refused.length} of ${all.length} fit.`);

console.log("  The first fault of the others is most often one of these:");
const commonest = [...Map.groupBy(refused, (issue) => issue)]
  .sort(([, a], [, b]) => b.length - a.length).slice(0, 6);
for (const [issue, { length }] of commonest) {
  console.log(`  ${String(length).padStart(3)} × ${issue}`);
}
