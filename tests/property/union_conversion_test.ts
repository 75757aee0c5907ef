import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import type { Schema } from "../../mod.ts";
import { fromText } from "../../src/converters/mod.ts";
import { engines } from "../support/engines.ts";
import type { Loose } from "./descriptions.ts";
import { RUNS } from "./inputs.ts";
import { asQuery, jsonInput, overlapping, textInput } from "./overlapping.ts";

/** The paths of an object's leaves, such as `list.0.a`. */
function pathsOf(value: Loose): string[] {
  if (typeof value !== "object") return [""];
  return Object.entries(value).flatMap(([key, part]) =>
    pathsOf(part).map((path) => path ? `${key}.${path}` : key)
  );
}

const at = (value: Loose, path: string) =>
  path.split(".").reduce((part, key) => part?.[key], value);

/** Holds the data of a union against what each of its members makes of the input alone. */
async function checkAgainstMembers(
  input: fc.Arbitrary<Loose>,
  read: (built: Schema<unknown>, input: Loose) => Loose,
) {
  let added = 0;
  await fc.assert(
    fc.property(
      overlapping,
      fc.array(input, { minLength: 6, maxLength: 6 }),
      (description, inputs) => {
        const [walked, ...generated] = Object.values(engines)
          .map((build) => build(description));
        const members = description.of.map((one: Loose) => engines.schema(one));
        for (const sent of inputs) {
          const result = read(walked, sent);
          for (const built of generated) {
            assertEquals(
              JSON.stringify(read(built, sent)),
              JSON.stringify(result),
            );
          }
          const [first, ...later] = members.map((one: Loose) => read(one, sent))
            .filter(({ success }: Loose) => success).map(({ data }: Loose) =>
              data
            );
          assertEquals(result.success, first !== undefined);
          if (!first) continue;

          // The first member has its say on a key, and on the defaults.
          const expected = new Map();
          for (const data of [first, ...later]) {
            for (const path of pathsOf(data)) {
              const counts = data === first || at(sent, path) !== undefined;
              if (counts && !expected.has(path)) {
                expected.set(path, at(data, path));
              }
            }
          }
          assertEquals(
            new Map(
              pathsOf(result.data).map((path) => [path, at(result.data, path)]),
            ),
            expected,
          );
          assert(walked.is(result.data));
          if (expected.size > pathsOf(first).length) added++;
        }
      },
    ),
    { ...RUNS, numRuns: 200 },
  );
  assert(added > 40, `Later members added keys to only ${added} inputs`);
}

Deno.test("a key that a passing member describes is in the data, converted", async () => {
  await checkAgainstMembers(
    jsonInput,
    (built, input) => built.safeParse(input),
  );
});

Deno.test("a key that a passing member describes is in the data of a query", async () => {
  await checkAgainstMembers(
    textInput,
    (built, input) => fromText(built).safeParse(asQuery(input)),
  );
});
