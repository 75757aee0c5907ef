import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { toBoolean, toNumber, trim } from "../../src/converters/mod.ts";
import { engines } from "../support/engines.ts";
import { link, type Loose } from "./descriptions.ts";
import { RUNS, sample } from "./inputs.ts";

/** What makes each kind of node convert. Their inputs are changed to need it. */
const CONVERSIONS: Record<string, object[]> = {
  number: [{ convert: toNumber }, { convert: [trim, toNumber], default: 1 }],
  boolean: [{ convert: toBoolean }, { default: () => true }],
  string: [{ convert: trim }, {}],
  array: [{ default: [] }, {}],
  record: [{ default: {} }, {}],
};

function withConversions(description: Loose) {
  let count = 0;
  return link(
    description,
    (node) => ({ ...node, ...CONVERSIONS[node.type]?.[count++ % 2] }),
  );
}

/** A frozen copy in which some numbers and booleans are text, and some keys are gone. */
function roughened(input: unknown) {
  let count = 0;
  return JSON.parse(JSON.stringify(input), function (key, value) {
    count++;
    if (key && !Array.isArray(this) && count % 11 === 0) return undefined;
    const isScalar = typeof value === "number" || typeof value === "boolean";
    return isScalar && count % 3 === 0 ? `${value}` : Object.freeze(value);
  });
}

Deno.test("with conversions the engines agree, and what parse gives passes is", async () => {
  let changed = 0;
  let refused = 0;
  await fc.assert(
    fc.property(sample, ({ description, inputs }) => {
      const converting = withConversions(description);
      const [walked, ...generated] = Object.values(engines).map((build) =>
        build(converting)
      );
      const plain = engines.schema(description);

      for (const { good, spoilt } of inputs) {
        for (const input of [good, roughened(good), roughened(spoilt)]) {
          const before = JSON.stringify(input);
          const result = walked.safeParse(input);
          for (const { safeParse, is } of generated) {
            assertEquals(
              JSON.stringify(safeParse(input)),
              JSON.stringify(result),
            );
            assertEquals(is(input), plain.is(input));
          }
          assertEquals(walked.is(input), plain.is(input));
          assertEquals(JSON.stringify(input), before);

          if (result.success) {
            assert(walked.is(result.data));
            if (!plain.is(input)) changed++;
            continue;
          }
          refused++;
        }
      }
    }),
    RUNS,
  );
  assert(
    changed > RUNS.numRuns / 4,
    `Only ${changed} inputs needed converting`,
  );
  assert(refused > RUNS.numRuns, `Only ${refused} inputs were refused`);
});
