import { assert, assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import * as fc from "fast-check";
import { is } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { engines } from "../support/engines.ts";
import { make, recipes, value } from "./built.ts";
import type { Loose } from "./descriptions.ts";
import { RUNS } from "./inputs.ts";
import { AJV_OPTIONS, testWithAjv } from "./oracle.ts";

const values = fc.noShrink(fc.array(value, { minLength: 12, maxLength: 12 }));
const FEW = { ...RUNS, numRuns: 200 };

Deno.test("with every builder the engines agree, and a step gets only what from has passed", async () => {
  let passed = 0;
  let steps = 0;
  await fc.assert(
    fc.property(recipes(true).objects, values, (recipe, inputs) => {
      const description = make(recipe, (from, step) => (given) => {
        assert(is(given, from), `The step got ${JSON.stringify(given)}`);
        steps++;
        return step(given);
      });
      const all = Object.values(engines).map((build) => build(description));
      const form = t.fromText(all[0]);
      for (const input of inputs) {
        const [result, ...others] = all.map(({ safeParse }) =>
          safeParse(input)
        );
        for (const other of others) {
          assertEquals(JSON.stringify(other), JSON.stringify(result));
        }
        assertEquals(new Set(all.map(({ is }) => is(input))).size, 1);
        for (const one of [result, form.safeParse(input)]) {
          if (one.success) {
            assert(all[0].is(one.data), JSON.stringify(one.data));
          }
        }
        if (result.success) passed++;
      }
    }),
    FEW,
  );
  assert(
    passed > 400 && steps > 400,
    `Only ${passed} passed, with ${steps} steps`,
  );
});

Deno.test("an intersection passes just what both of its sides do", async () => {
  const { objects } = recipes(false);
  let passed = 0;
  await fc.assert(
    fc.property(objects, objects, values, (first, second, inputs) => {
      const sides = [make(first), make(second)];
      // What one side refuses as unknown, the other may describe.
      fc.pre(
        !/"additionalProperties":false/.test(
          JSON.stringify(sides.map((one) => toJsonSchema(one))),
        ),
      );
      const both: Loose = t.intersection(sides[0], sides[1]);
      for (const input of inputs) {
        const expected = sides.every((side) => is(input, side));
        assertEquals(is(input, both), expected, JSON.stringify(input));
        if (expected) passed++;
      }
    }),
    { ...RUNS, numRuns: 600 },
  );
  assert(passed > 100, `Only ${passed} passed`);
});

testWithAjv(
  "the JSON Schema of what builders give makes Ajv agree with is()",
  async () => {
    const ajv = new Ajv(AJV_OPTIONS);
    await fc.assert(
      fc.property(recipes(true).objects, values, (recipe, inputs) => {
        const description = make(recipe);
        const validate = ajv.compile(
          toJsonSchema(description, { target: "draft-07" }),
        );
        for (const input of inputs) {
          assertEquals(validate(input), is(input, description));
        }
      }),
      { ...RUNS, numRuns: 100 },
    );
  },
);
