import { assertEquals } from "@std/assert";
import { is, validator } from "../../mod.ts";
import { cases } from "../support/cases.ts";
import { engines } from "../support/engines.ts";

const MODES = ["strip", "keep"] as const;

for (const [name, description, good, bad] of cases) {
  Deno.test(`every guard checks ${name}`, () => {
    const guards: Record<string, (input: unknown) => boolean> = {
      validator: (input) => validator(input, description as never),
      is: (input) => is(input, description as never),
    };
    for (const [engine, build] of Object.entries(engines)) {
      guards[`${engine}.is`] = build(description).is;
      for (const unknownKeys of MODES) {
        const { safeParse } = build(description, { unknownKeys });
        guards[`${engine}.safeParse, ${unknownKeys}`] = (input) =>
          safeParse(input).success;
      }
    }
    for (const [label, guard] of Object.entries(guards)) {
      for (const input of good) {
        assertEquals(
          guard(input),
          true,
          `${label} refused ${Deno.inspect(input)}`,
        );
      }
      for (const input of bad) {
        assertEquals(
          guard(input),
          false,
          `${label} passed ${Deno.inspect(input)}`,
        );
      }
    }
  });
}
