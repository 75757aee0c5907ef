import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { type Rule, schema } from "../../mod.ts";
import {
  integer,
  max,
  maxLength,
  min,
  minLength,
  multipleOf,
  pattern,
  withMessage,
} from "../../src/rules/mod.ts";

const passing = <T>(rule: Rule<T>, values: T[]) =>
  values.filter((value) => rule(value) === true);

Deno.test("minLength() and maxLength() count code points and items", () => {
  const values = ["", "a", "😀", "ab", "😀😀", "\ud800a", "abc", [1], [1, 2], [
    1,
    2,
    3,
  ]];
  assertEquals(passing(minLength(2), values), ["ab", "😀😀", "\ud800a", "abc", [
    1,
    2,
  ], [1, 2, 3]]);
  assertEquals(passing(maxLength(1), values), ["", "a", "😀", [1]]);
  assertEquals(minLength(2)(""), "expected a length of at least 2");
});

Deno.test("min() and max() include their bounds", () => {
  assertEquals(passing(min(1), [0.99, 1, 0n, 2n]), [1, 2n]);
  assertEquals(passing(max(1n), [1, 1.01, 1n, 2n]), [1, 1n]);
});

Deno.test("integer passes whole numbers", () => {
  assertEquals(passing(integer, [0, -1, 1.5, 1e21, 1e-7]), [0, -1, 1e21]);
});

Deno.test("multipleOf() is right for decimals", async () => {
  assertEquals(
    passing(multipleOf(0.01), [
      0,
      0.07,
      19.99,
      -4.35,
      1e21,
      0.001,
      19.991,
      0.1 + 0.2,
      5e-324,
    ]),
    [0, 0.07, 19.99, -4.35, 1e21],
  );
  assertEquals(passing(multipleOf(3), [9, -3, 10, 1.5, 3e300, 1e300]), [
    9,
    -3,
    3e300,
  ]);
  assertEquals(passing(multipleOf(1e-8), [1.1e-7, 1.1e-8]), [1.1e-7]);
  await fc.assert(
    fc.property(
      fc.integer(),
      fc.integer({ min: 1, max: 50 }),
      fc.nat(12),
      (value, step, places) =>
        (multipleOf(Number(`${step}e-${places}`))(
          Number(`${value}e-${places}`),
        ) === true) === (value % step === 0),
    ),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("pattern() keeps no state under g and y", () => {
  const global = /a/g;
  assertEquals(passing(pattern(global), ["a", "a", "ba", "b"]), [
    "a",
    "a",
    "ba",
  ]);
  assertEquals(global.lastIndex, 0);
  assertEquals(passing(pattern(/a/y), ["a", "a", "ba"]), ["a", "a"]);
});

Deno.test("a rule with a senseless argument throws when it is made", () => {
  for (
    const make of [
      () => minLength(-1),
      () => maxLength(1.5),
      () => min(NaN),
      () => multipleOf(0),
      () => multipleOf(Infinity),
    ]
  ) {
    assertThrows(make, RangeError, "Cannot make");
  }
});

Deno.test("withMessage() changes only the message", () => {
  assertEquals([1, 0].map(withMessage(min(1), "more")), [true, "more"]);
  assertEquals(withMessage(() => false, "no")(1), "no");
  assertEquals(withMessage(() => ({ message: "old", path: ["a"] }), "new")(1), {
    message: "new",
    path: ["a"],
  });
  const late = withMessage((() => Promise.resolve(true)) as never, "no");
  assertThrows(
    () => schema<unknown>({ type: "unknown", valid: late }).parse(1),
    Error,
    "synchronous",
  );
});

Deno.test("a rule fits only the nodes that it can check", () => {
  const tags = schema<string[]>({
    type: "array",
    items: { type: "string", valid: minLength(1) },
    valid: maxLength(1),
  });
  assertEquals([["a"], [""], ["a", "b"]].map(tags.is), [true, false, false]);
  // @ts-expect-error: a number has no length
  schema<number>({ type: "number", valid: minLength(1) });
  // @ts-expect-error: a string is no number
  schema<string>({ type: "string", valid: [minLength(1), integer] });
});
