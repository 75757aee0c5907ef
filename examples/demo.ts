import { payloadsOf } from "./github/payloads.ts";
import {
  type CombinedValidated,
  compile,
  formatIssue,
  type Schema,
  schema,
  validator,
} from "../mod.ts";
import { push } from "./github/push.ts";

function printReasons<T>(checker: Schema<T>, input: unknown): void {
  const result = checker.safeParse(input);
  if (result.success) return;
  for (const issue of result.issues) console.log(`    ${formatIssue(issue)}`);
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
  "\nGitHub's published push payloads, against its published PushEvent type.",
);
const pushEvent = compile(push);
const examples = payloadsOf("push");

for (const [index, example] of examples.entries()) {
  if (pushEvent.is(example)) {
    console.log(
      `  ${
        index + 1
      }. valid: ${example.repository.full_name} at ${example.ref}`,
    );
  } else {
    console.log(`  ${index + 1}. refused:`);
    printReasons(pushEvent, example);
  }
}

const fitting = examples.filter(pushEvent.is).length;
console.log(
  `\nPublished examples that do not fit the published type: ${
    examples.length - fitting
  } of ${examples.length}.`,
);
