import { assert, assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as fc from "fast-check";
import { is } from "../../mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { RUNS, sample } from "./inputs.ts";
import { AJV_OPTIONS, testWithAjv } from "./oracle.ts";

for (
  const [target, ajv] of [["draft-2020-12", new Ajv2020(AJV_OPTIONS)], [
    "draft-07",
    new Ajv(AJV_OPTIONS),
  ]] as const
) {
  testWithAjv(
    `toJsonSchema() for ${target} is valid, and makes Ajv agree with is()`,
    async () => {
      let recursive = 0;
      await fc.assert(
        fc.property(sample, ({ description, inputs }) => {
          // From below the root, so that recursion goes through a definition.
          for (
            const wrap of [
              (value: unknown) => value,
              (value: unknown) => ({ value }),
            ]
          ) {
            const whole = wrap(description) as never;
            const text = JSON.stringify(toJsonSchema(whole, { target }));
            if (text.includes("$ref")) recursive++;
            assert(ajv.validateSchema(JSON.parse(text)), ajv.errorsText());
            const validate = ajv.compile(JSON.parse(text));
            for (
              const input of inputs.flatMap((
                { good, spoilt },
              ) => [good, spoilt])
                .map(wrap)
            ) {
              assertEquals(validate(input), is(input, whole));
            }
          }
        }),
        RUNS,
      );
      assert(
        recursive > RUNS.numRuns / 5,
        `Only ${recursive} exports were recursive`,
      );
    },
  );
}
