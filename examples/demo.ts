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

for (const { name, examples } of events) {
  const refused = examples.filter((example) => !webhookEvent.is(example));
  console.log(
    `  ${name}: ${examples.length - refused.length} of ${examples.length} fit`,
  );
  if (refused.length) printReasons(webhookEvent, refused[0]);
}

const all = events.flatMap(({ examples }) => examples);
console.log(
  `\nPublished examples that fit the published type: ${
    all.filter(webhookEvent.is).length
  } of ${all.length}.`,
);
