import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { is } from "../../mod.ts";
import { amend, each, fromText, schema } from "../../src/builders/mod.ts";
import { toDate, toNumber } from "../../src/converters/mod.ts";
import {
  mapOf,
  setOf,
  tupleWithEnd,
  withSignatures,
} from "../../src/described/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { minLength, template } from "../../src/rules/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";

const S = { type: "string" };
const N = { type: "number" };
const DATE = { type: "instance", of: Date, convert: toDate };

const placesOf = (built: Parameters<typeof issuesOf>[0], input: unknown) =>
  issuesOf(built, input).map(({ path, message }) =>
    `${path.join(".")}: ${message}`
  );

testEngines(
  "checks the contents of a Map, with the key in each path",
  (build) => {
    const built = build(mapOf(S, { n: N }));
    const good = new Map([["a", { n: 1 }]]);
    assertStrictEquals(built.parse(good), good);
    assertEquals(built.parse(new Map([["a", { n: 1, more: 1 }]])), good);
    const bad = new Map<unknown, unknown>([["a", {}], [7, { n: 1 }], [{}, 1]]);
    assertEquals(
      [good, bad, { a: { n: 1 } }, [["a", { n: 1 }]]].map(built.is),
      [true, false, false, false],
    );
    assertEquals(placesOf(built, bad), [
      "a.n: expected a number, got nothing",
      "7: invalid key: expected a string, got a number",
      "2: invalid key: expected a string, got an object",
      "2: expected an object, got a number",
    ]);
    assertEquals(placesOf(built, {}), [
      ": expected an instance of Map, got an object",
    ]);
  },
);

testEngines("makes a Map and a Set from JSON, and loses no entry", (build) => {
  const day = new Date("2027-02-28");
  const built = build(
    mapOf({ ...N, convert: toNumber }, setOf(DATE, "json"), "json"),
  );
  for (const input of [{ 1: ["2027-02-28"] }, [[1, ["2027-02-28"]]]]) {
    assertEquals(built.parse(input), new Map([[1, new Set([day])]]));
    assert(!built.is(input));
  }
  assertEquals(placesOf(built, [[1, []], [1, []]]), [
    "1: expected no repeat of a key",
  ]);
  assertEquals(placesOf(built, { "1": [], "1.0": [] }), [
    "1.0: expected no repeat of a key",
  ]);
  assertEquals(
    build(mapOf(S, N, "json")).parse(JSON.parse('{ "__proto__": 1 }')),
    new Map([["__proto__", 1]]),
  );
});

testEngines("gives a container the flags and rules of its node", (build) => {
  const node = {
    ...tupleWithEnd([], S, [N]),
    optional: true,
    nullable: true,
    valid: minLength(2),
  };
  const built = build({ it: node });
  const inputs = [{}, { it: null }, { it: ["", 1] }, { it: [1] }, { it: 1 }];
  assertEquals(inputs.map(built.is), [true, true, true, false, false]);
  assertEquals(
    inputs.map((input) => built.safeParse(input).success),
    inputs.map(built.is),
  );
});

testEngines("refuses a cycle through a Map as too deep", (build) => {
  const dir: object = { kids: mapOf(S, { type: "lazy", get: () => dir }) };
  const built = build(dir);
  const cycle = { kids: new Map() };
  cycle.kids.set("self", cycle);
  assertEquals(issuesOf(built, cycle).map(({ code }) => code), ["too_deep"]);
  assert(!built.is(cycle) && !is(cycle, dir as never));

  let tree = { kids: new Map() };
  for (let depth = 1; depth < 260; depth++) {
    assertEquals([built.is(tree), built.safeParse(tree).success], [
      depth <= 256,
      depth <= 256,
    ], `${depth}`);
    tree = { kids: new Map([["a", tree]]) };
  }
});

testEngines(
  "enters each value a few times where containers overlap",
  (build) => {
    let calls = 0;
    const self = { type: "lazy", get: () => expression };
    const counted = { type: "string", valid: () => ++calls > 0 };
    const expression: object = {
      type: "union",
      of: [
        N,
        tupleWithEnd([counted], self, [S]),
        tupleWithEnd([counted], self, [N]),
      ],
    };
    const built = build(expression);
    let input: unknown = 1;
    for (let depth = 0; depth < 40; depth++) input = ["op", input, 1];
    assert(built.is(input) && built.safeParse(input).success);
    assert(calls < 5000, `${calls}`);
  },
);

testEngines("checks a tuple with items after its rest", (build) => {
  const built = build(tupleWithEnd([S], [N], [DATE, N]));
  assertEquals(built.parse(["a", [1], [2], "2027-02-28", 3]), [
    "a",
    [1],
    [2],
    new Date("2027-02-28"),
    3,
  ]);
  assertEquals(placesOf(built, [1, [""], new Date(), ""]), [
    "0: expected a string, got a number",
    "1.0: expected a number, got a string",
    "3: expected a number, got a string",
  ]);
  assertEquals(placesOf(built, ["a", 1]), [
    ": expected an array of length 3 or more, got length 2",
  ]);
});

testEngines(
  "checks each key by the index signature that is for it",
  (build) => {
    const extension = [template("x-", String), N] as const;
    const open = build(withSignatures({ id: N }, [[null, S], extension]));
    const good = { id: 1, a: "", "x-a": 1 };
    assertStrictEquals(open.parse(good), good);
    assertEquals(issuesOf(open, { a: 1, "x-a": "" }).map(({ path }) => path), [
      ["id"],
      ["a"],
      ["x-a"],
    ]);

    const closed = withSignatures({}, [extension, [template(Number), S]]);
    assertEquals(build(closed).parse({ "x-a": 1, 2: "", other: 1 }), {
      "x-a": 1,
      2: "",
    });
    assert(!build(closed, { unknownKeys: "reject" }).is({ other: 1 }));
  },
);

Deno.test("toJsonSchema() writes what JSON has for a container, or says that it cannot", () => {
  const input = (description: object, more = {}) => {
    const { $schema: _, ...schema } = toJsonSchema(description as never, {
      io: "input",
      ...more,
    });
    return schema;
  };
  assertEquals(input(setOf(S, "json")), { type: "array", items: S });
  assertEquals(
    (input(mapOf(S, N, "json")).anyOf as { type: string }[]).map(({ type }) =>
      type
    ),
    ["object", "array"],
  );
  assertThrows(
    () => toJsonSchema(setOf(S, "json") as never),
    TypeError,
    "a class",
  );
  assertThrows(
    () => input(tupleWithEnd([], S, [N])),
    TypeError,
    "no way to express",
  );
  assertEquals(
    input(tupleWithEnd([], S, [N]), { unrepresentable: "ignore" }).minItems,
    1,
  );
});

Deno.test("amend() does not go into a tuple with an end", () => {
  const change = each(minLength(1) as never) as never;
  assertThrows(
    () => amend(tupleWithEnd([], S, [S]), change),
    TypeError,
    "no items",
  );
});

Deno.test("fromText() reads text within each container", () => {
  const form = fromText(schema<unknown>({
    ids: setOf(N, "json"),
    stock: mapOf(S, N, "json"),
    route: tupleWithEnd([], S, [N]),
    more: withSignatures({ n: N }, [[template("x-", String), N]]),
  } as never));
  const query = "ids=1&ids=2&stock.tea=3&route=a&route=4&more.n=5&more.x-a=6";
  assertEquals(form.parse(new URLSearchParams(query)), {
    ids: new Set([1, 2]),
    stock: new Map([["tea", 3]]),
    route: ["a", 4],
    more: { n: 5, "x-a": 6 },
  });
});
