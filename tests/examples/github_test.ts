import { assertEquals } from "@std/assert";
import { events } from "../../examples/github/payloads.ts";
import { webhookEventDescription } from "../../examples/github/webhook_event.ts";
import { type Description, schema } from "../../mod.ts";
import { asNode, type Loose } from "../property/descriptions.ts";
import { testEngines } from "../support/engines.ts";

const examples = events.flatMap(({ examples }) => examples);

/** The paths of all the values in a value. */
function pathsIn(value: unknown, path = ""): string[] {
  if (typeof value !== "object" || value === null) return [path];
  return [
    path,
    ...Object.entries(value).flatMap(([key, part]) =>
      pathsIn(part, `${path}/${key}`)
    ),
  ];
}

const members = asNode(webhookEventDescription).of.map((
  member: Description<Loose>,
) => schema(member));

testEngines(
  "loses no described key of GitHub's published payloads",
  (build) => {
    const { is, parse } = build(webhookEventDescription);
    const fitting = examples.filter(is);
    assertEquals([fitting.length, examples.length], [278, 329]);
    for (const example of fitting) {
      const described = members.filter((member: Loose) => member.is(example))
        .flatMap((member: Loose) => pathsIn(member.parse(example)));
      assertEquals(new Set(pathsIn(parse(example))), new Set(described));
    }
  },
);
