import { assertEquals, assertThrows } from "@std/assert";
import { ValidationError } from "../../mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";
import {
  array,
  exact,
  list,
  num,
  record,
  ruled,
  str,
  union,
  variant,
} from "../support/nodes.ts";

testEngines("gives functions that work detached", (build) => {
  const { is, safeParse, parse } = build(list);
  assertEquals([{}, 1, { next: {} }].filter(is), [{}, { next: {} }]);
  assertEquals([{}].map(safeParse), [{ success: true, data: {} }]);
  assertEquals([{ a: 1 }].map(parse), [{}]);
});

testEngines("parses falsy values to themselves", (build) => {
  const { parse } = build({
    ...union(str, num, { type: "boolean" }, {}),
    nullable: true,
    optional: true,
  });
  const values = ["", 0, false, true, null, undefined];
  assertEquals(values.map(parse), values);
});

testEngines("throws a ValidationError from parse", (build) => {
  const { parse } = build({ orders: array({ lines: array({ price: num }) }) });
  const orders = [...Array(17).fill({ lines: [] }), {
    lines: [{ price: "9" }],
  }];
  const error = assertThrows(() => parse({ orders }), ValidationError);
  assertEquals(error.name, "ValidationError");
  assertEquals(
    error.message,
    "orders[17].lines[0].price: expected a number, got a string",
  );
  assertEquals(error.issues, [{
    code: "invalid_type",
    path: ["orders", 17, "lines", 0, "price"],
    message: "expected a number, got a string",
  }]);
});

testEngines("makes every object exact under reject", (build) => {
  const built = build({ a: array(variant("kind", { x: { b: record({}) } })) }, {
    unknownKeys: "reject",
  });
  const input = (inner: object) => ({ a: [{ kind: "x", b: { any: inner } }] });
  assertEquals(built.is(input({})), true);
  assertEquals(built.is(input({ c: 1 })), false);
  assertEquals(issuesOf(built, input({ c: 1 }))[0].path, [
    "a",
    0,
    "b",
    "any",
    "c",
  ]);
});

testEngines("keeps an exact object exact under strip and keep", (build) => {
  for (const unknownKeys of ["strip", "keep"] as const) {
    assertEquals(
      issuesOf(build(exact({}), { unknownKeys }), { a: 1 })[0].code,
      "unknown_key",
    );
  }
});

testEngines("stops at maxIssues", (build) => {
  const input = Array(200).fill(1);
  const count = (maxIssues?: number) =>
    issuesOf(build(array(str), { maxIssues }), input).length;
  assertEquals([count(), count(1), count(150), count(Infinity)], [
    100,
    1,
    150,
    200,
  ]);
});

testEngines("refuses options that make no sense", (build) => {
  assertThrows(
    () => build(str, { unknownKeys: "strict" as never }),
    TypeError,
    "unknownKeys",
  );
  for (const maxIssues of [0, -1, NaN]) {
    assertThrows(() => build(str, { maxIssues }), TypeError, "maxIssues");
  }
});

testEngines("stops its guard at the first fault", (build) => {
  const seen: unknown[] = [];
  const { is } = build(
    array(ruled(num, (...args: number[]) => seen.push(args) && args[0] > 0)),
  );
  assertEquals(is([1, 0, 2]), false);
  assertEquals(seen, [[1], [0]]);
});

testEngines("lets what a rule throws reach the caller", (build) => {
  const built = build({
    a: ruled(str, () => {
      throw new RangeError("mine");
    }),
  });
  assertThrows(() => built.is({ a: "" }), RangeError, "mine");
  assertThrows(() => built.safeParse({ a: "" }), RangeError, "mine");
});
