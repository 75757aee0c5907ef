// Holds the engines against the reference parser, on one random description.
import { assert, assertEquals } from "@std/assert";
import { ALONE, is } from "../support/reference/guard.ts";
import { parse } from "../support/reference/parser.ts";
import type { Loose } from "../support/reference/spec.ts";
import { forText } from "../support/reference/text.ts";
import { asText, inputFor, Random } from "./combination_inputs.ts";
import { checkEncoders } from "./encoding_check.ts";
import { Drawing } from "./combinations.ts";

/** What the builders refuse to make, as the manual says. */
export const REFUSALS =
  /would be lost|has no field|no items|has no parts|on a transform|not that of an object|a class and/;

const INPUTS = 6;

/** How many of each thing a run has met. */
export type Tally = Record<
  "descriptions" | "inputs" | "passed" | "changed" | "steps" | "encoded",
  number
>;

const show = (value: unknown) =>
  Deno.inspect(value, { depth: 20, sorted: true }).replace(/,?\s+/g, " ");

/** Compares one parser's result for one input with the reference's, and gives it. */
function checkParser(
  { seen, isOpen }: Drawing,
  spec: Loose,
  schema: Loose,
  input: unknown,
  unknownKeys: string,
) {
  for (const step of seen.steps) [step.calls, step.places] = [0, new Set()];
  const before = show(input);
  let expected;
  try {
    expected = parse(spec, input, { unknownKeys, path: "", beside: ALONE });
  } catch (error) {
    // Converters have made the input endless. The reference has no limit on depth.
    if (error instanceof RangeError) return schema.safeParse(input);
    throw error;
  }
  const result = schema.safeParse(input);
  assertEquals(show(input), before, "The input has changed");
  assertEquals(seen.wrongTypes, []);
  for (const { calls, places } of seen.steps) {
    assert(
      calls <= places.size,
      `A step ran ${calls} times at ${places.size} places`,
    );
  }
  const [got, wanted] = [
    result.success ? show(result.data) : "issues",
    expected.ok ? show(expected.data) : "issues",
  ];
  assert(got === wanted, `Got ${show(result)}, not ${wanted}`);
  if (!result.success) assert(result.issues.length, "A refusal has no issue");
  else if (!isOpen) assert(schema.is(result.data), `The guard refuses ${got}`);
  return result;
}

function checkInput(
  drawing: Drawing,
  schemas: Loose[],
  input: unknown,
  unknownKeys: string,
  tally: Tally,
) {
  const { root, isOpen, seen } = drawing;
  const [result, ...others] = schemas.map((schema) =>
    checkParser(drawing, root.spec, schema, input, unknownKeys)
  );
  for (const other of others) assertEquals(other.issues, result.issues);
  for (const schema of isOpen ? [] : schemas) {
    assertEquals(
      schema.is(input),
      is(root.spec, input, { unknownKeys }),
      "The guard differs",
    );
  }
  assertEquals(seen.wrongTypes, []);
  tally.inputs++;
  tally.steps += seen.steps.reduce((sum, { calls }) => sum + calls, 0);
  if (result.success) tally.passed++;
  if (result.success && result.data !== input) tally.changed++;
  return result;
}

/** The three encoders of a description, unless it has a transform. */
function encodersOf({ library, root }: Drawing, engines: Loose[]) {
  try {
    const encoder = library.asJson(root.ours);
    return engines.map((build) => build(encoder));
  } catch (error) {
    if (/a transform, which has no inverse/.test(`${error}`)) return undefined;
    throw error;
  }
}

/** Blanks are beyond the reference, so only what must always hold is asserted for them. */
function checkBlanks({ seen, isOpen }: Drawing, form: Loose, source: unknown) {
  const blanks = JSON.parse(JSON.stringify(source).replace(/"[y2]"/g, '""'));
  const result = form.safeParse(blanks);
  assertEquals(seen.wrongTypes, []);
  assert(
    !result.success || isOpen || form.is(result.data),
    `With blanks, the guard refuses ${show(result.data)}`,
  );
}

/** Throws if the library's builders and `engines` differ from the reference on a seed. */
export function checkSeed(
  seed: number,
  library: Loose,
  engines: Loose[],
  tally: Tally,
): void {
  const random = new Random(seed);
  const unknownKeys = random.pick([
    "strip",
    "strip",
    "strip",
    "keep",
    "reject",
  ]);
  let drawing, schemas;
  try {
    drawing = new Drawing(library, random);
    const { ours } = drawing.root;
    schemas = engines.map((build) => build(ours, { unknownKeys }));
    // A guard's description is read on first use.
    if (!drawing.isOpen) schemas[0].is(undefined);
  } catch (error) {
    if (error instanceof TypeError && REFUSALS.test(error.message)) return;
    throw new Error(`Seed ${seed}: ${drawing?.root.text}\n${error}`, {
      cause: error,
    });
  }
  tally.descriptions++;
  const { spec, text } = drawing.root;
  const form = library.fromText(schemas[0]);
  let input;
  try {
    // A collection also passes as an object, but its JSON cannot be that of both sides.
    const hasOneForm = !/intersection\(.*(set|map)(Of)?\(/s.test(text);
    const encoders = encodersOf(drawing, engines);
    for (let i = 0; i < INPUTS; i++) {
      const sent = input = inputFor(spec, random);
      const result = checkInput(drawing, schemas, input, unknownKeys, tally);
      if (encoders) {
        if (result.success) input = result.data;
        if (checkEncoders(spec, encoders, input, hasOneForm).success) {
          tally.encoded++;
        }
        assertEquals(drawing.seen.wrongTypes, []);
      }
      if (i % 3) continue;
      const source = asText(sent);
      input = { fromText: source };
      if (!drawing.hasRareLeaf) {
        checkParser(drawing, forText(spec), form, source, unknownKeys);
      }
      checkBlanks(drawing, form, source);
    }
  } catch (error) {
    const place = `Seed ${seed}, ${unknownKeys}: ${text}\non ${show(input)}`;
    throw new Error(`${place}\n${(error as Error).message}`, { cause: error });
  }
}
