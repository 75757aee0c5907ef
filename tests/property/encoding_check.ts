// Holds the encoders of the three engines against the reference's, on one value.
import { assert, assertEquals } from "@std/assert";
import { encode, Misfit } from "../support/reference/encoder.ts";
import { isPlain, type Loose, type Spec } from "../support/reference/spec.ts";

/** Every object that a value leads to, also through getters and collections. */
export function objectsIn(value: Loose, found = new Set<object>()) {
  if (typeof value !== "object" || !value || found.has(value)) return found;
  found.add(value);
  const parts = value instanceof Map || value instanceof Set
    ? [...value].flat()
    : [];
  for (const key in value) parts.push(value[key]);
  for (const part of parts) objectsIn(part, found);
  return found;
}

/** Gives the result of the first encoder. `hasOneForm` says that the guard has to pass it. */
export function checkEncoders(
  spec: Spec,
  encoders: Loose[],
  data: unknown,
  hasOneForm = true,
) {
  let expected: unknown[] | undefined;
  try {
    expected = [encode(spec, data)];
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
  }
  const given = objectsIn(data);
  const results = encoders.map((encoder) => encoder.safeParse(data));
  results.forEach((result, i) => {
    const shown = Deno.inspect([result, expected], { depth: 20 });
    assertEquals(
      result.success ? [result.data] : undefined,
      expected,
      `Encoded ${shown}`,
    );
    assertEquals(result.issues, results[0].issues);
    if (!result.success) {
      return assert(result.issues.length, "A refusal has no issue");
    }
    assert(
      !hasOneForm || encoders[i].is(result.data),
      `The guard refuses the JSON ${shown}`,
    );
    for (const made of objectsIn(result.data)) {
      assert(!given.has(made), "The JSON shares an object with the data");
      assert(
        isPlain(made) || made.constructor === Array,
        "The JSON has an instance",
      );
    }
  });
  return results[0];
}
