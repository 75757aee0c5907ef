import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { is } from "../../mod.ts";
import { engines, issuesOf } from "../support/engines.ts";
import { RUNS, sample } from "./inputs.ts";
import { oracle, testWithAjv } from "./oracle.ts";

testWithAjv(
  "the three engines, safeParse and Ajv agree in every mode",
  async () => {
    let refused = 0;
    await fc.assert(
      fc.property(sample, ({ description, inputs }) => {
        const loose = oracle(description, false);
        for (const { good, spoilt } of inputs) {
          assert(loose(good) && is(good, description));
          assertEquals(is(spoilt, description), loose(spoilt));
          if (!loose(spoilt)) refused++;
        }

        for (const unknownKeys of ["strip", "keep", "reject"] as const) {
          const expected = unknownKeys === "reject"
            ? oracle(description, true)
            : loose;
          const [walked, ...generated] = Object.values(engines).map((build) =>
            build(description, { unknownKeys })
          );
          for (
            const input of inputs.flatMap(({ good, spoilt }) => [good, spoilt])
          ) {
            const result = walked.safeParse(input);
            const verdict = expected(input);
            assertEquals([walked.is(input), result.success], [
              verdict,
              verdict,
            ]);
            for (const { is, safeParse } of generated) {
              assertEquals(is(input), verdict);
              assertEquals(
                JSON.stringify(safeParse(input)),
                JSON.stringify(result),
              );
            }
          }
        }
      }),
      RUNS,
    );
    assert(
      refused > RUNS.numRuns * 4,
      `Only ${refused} spoilt inputs were refused`,
    );
  },
);

Deno.test("an input spoilt in one place gets its issues at that place", async () => {
  await fc.assert(
    fc.property(sample, ({ description, inputs }) => {
      for (const build of Object.values(engines)) {
        const built = build(description);
        for (const { spoilt, place } of inputs) {
          for (const { path } of issuesOf(built, spoilt)) {
            assertEquals(path.slice(0, place.length), place);
          }
        }
      }
    }),
    RUNS,
  );
});
