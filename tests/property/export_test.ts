import { assert, assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as fc from "fast-check";
import { is } from "../../mod.ts";
import {
  type JsonSchemaOptions,
  toComponents,
  toJsonSchema,
} from "../../src/json_schema/mod.ts";
import { RUNS, sample } from "./inputs.ts";
import { AJV_OPTIONS, testWithAjv } from "./oracle.ts";

/** The document as text; nothing if it has what only OpenAPI 3.0 cannot say. */
function exported(description: never, options: JsonSchemaOptions) {
  try {
    if (options.target !== "openapi-3.0") {
      return JSON.stringify(toJsonSchema(description, options));
    }
    const { value: part = description } = description as { value?: object };
    const schemas = toComponents({ Whole: description, Part: part }, options);
    assert(Object.values(schemas).every((one) => draft7.validateSchema(one)));
    return JSON.stringify({
      $ref: "#/components/schemas/Whole",
      components: { schemas },
    });
  } catch (error) {
    if (
      options.target !== "openapi-3.0" ||
      !/tuple's items|record's keys/.test(`${error}`)
    ) throw error;
  }
}

const draft7 = new Ajv(AJV_OPTIONS);

// Ajv reads OpenAPI's `nullable` too.
for (
  const [target, reused, ajv] of [
    ["draft-2020-12", "inline", new Ajv2020(AJV_OPTIONS)],
    ["draft-07", "ref", draft7],
    ["openapi-3.0", "inline", draft7],
  ] as const
) {
  testWithAjv(
    `the export for ${target}, ${reused}, is valid, and makes Ajv agree with is()`,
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
            const text = exported(whole, { target, reused });
            if (!text) continue;
            if (text.includes("$ref", 10)) recursive++;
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
        recursive > RUNS.numRuns / 20,
        `Only ${recursive} exports were recursive`,
      );
    },
  );
}
