// A precompiled module is loaded with another description than it was written for.
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import * as described from "../../src/described/mod.ts";
import { moduleFor } from "../support/precompiled.ts";
import type { Loose } from "../support/reference/spec.ts";
import { REFUSALS } from "./combination_check.ts";
import { inputFor, Random } from "./combination_inputs.ts";
import { Drawing } from "./combinations.ts";
import { RUNS } from "./inputs.ts";

/** Draws what its seed draws, except for one choice. */
class Edited extends Random {
  choices = 0;

  constructor(seed: number, readonly edited: number) {
    super(seed);
  }

  override pick<T>(items: readonly T[]): T {
    const item = super.pick(items);
    if (this.choices++ !== this.edited) return item;
    return items[(items.indexOf(item) + 1) % items.length];
  }
}

function draw(random: Random) {
  try {
    const { root } = new Drawing({ ...t, ...described }, random);
    return { ...root, walked: t.schema(root.ours) };
  } catch (error) {
    if (!REFUSALS.test(`${error}`)) throw error;
  }
}

const verdictsOf = (schema: Loose, inputs: unknown[]) =>
  inputs.map((input) => schema.safeParse(input).success).join();

Deno.test("a stale module refuses to load, or gives the old or the new verdicts", () => {
  const outcomes = { refused: 0, old: 0, new: 0, same: 0 };
  for (let seed = RUNS.seed; seed < RUNS.seed + RUNS.numRuns * 4; seed++) {
    const random = new Edited(seed, -1);
    const before = draw(random);
    if (!before) continue;
    const load = moduleFor(before.ours);
    const { choices } = random;
    // The same source, run again, is not stale.
    load(draw(new Random(seed))!.ours);

    for (let edited = choices - 1; edited >= 0; edited -= 1 + (choices >> 3)) {
      const after = draw(new Edited(seed, edited));
      if (!after) continue;
      let stale;
      try {
        stale = load(after.ours);
      } catch (error) {
        assert(`${error}`.includes("run tiny-validator update"), `${error}`);
        outcomes.refused++;
        continue;
      }
      const inputs = [before, after].flatMap(({ spec }) =>
        Array.from({ length: 8 }, () => inputFor(spec, random))
      );
      const [got, old, fresh] = [stale, before.walked, after.walked]
        .map((schema) => verdictsOf(schema, inputs));
      assert(got === old || got === fresh, `${before.text}\n${after.text}`);
      outcomes[old === fresh ? "same" : got === old ? "old" : "new"]++;
    }
  }
  assert(Object.values(outcomes).every(Boolean), JSON.stringify(outcomes));
});

const notRoot = (name: string) => name !== "root";

Deno.test("a module refuses a description whose rules have moved", () => {
  const load = moduleFor(t.string(t.minLength(2), notRoot));
  assertThrows(
    () => load(t.string(t.maxLength(9), t.minLength(2), notRoot)),
    TypeError,
    "Cannot load the precompiled subject: its description has changed",
  );
  const swapped = load(t.string(notRoot, t.minLength(2)));
  assertEquals(["root", "a", "ada"].map(swapped.is), [false, false, true]);
});

Deno.test("a module refuses a description in which a part is no longer shared", () => {
  const name = t.string(notRoot);
  const load = moduleFor({ a: name, b: name });
  assertThrows(() => load({ a: name, b: t.string(() => true) }), TypeError);
});

Deno.test("a module that imports its description takes limits and defaults from there", () => {
  const person = (year: number) =>
    t.object({
      name: t.string(notRoot),
      born: t.withDefault(t.number(t.max(year)), year),
    });
  const { parse } = moduleFor(person(2026))(person(2027));
  assertEquals(parse({ name: "Ada" }), { name: "Ada", born: 2027 });
});
