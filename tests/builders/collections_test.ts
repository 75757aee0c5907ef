import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as t from "../../src/builders/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { outcome, testEngines } from "../support/engines.ts";

const [S, N] = [t.string(), t.number()];
const tags = t.convert(t.set(S, t.maxLength(2)), t.toSet);
const stock = t.convert(t.map(S, N, t.minLength(1)), t.toMap);
const bytes = t.convert(t.instance(Uint8Array), t.toBytes);
const { Instant, PlainDate, PlainDateTime } = Temporal;
const instant = t.convert(t.instance(Instant), t.toTemporal(Instant));
const day = t.convert(t.instance(PlainDate), t.toTemporal(PlainDate));
const local = t.convert(t.instance(PlainDateTime), t.toTemporal(PlainDateTime));
const unixTime = t.codec(N, t.date(), {
  decode: (n) => new Date(n * 1000),
  encode: (date) => +date / 1000,
});

// deno-fmt-ignore
const cases: [string, object, unknown, unknown][] = [
  ["a Set from an array", tags, ["a", "a"], new Set(["a"])],
  ["a Set after another converter", t.convert(t.set(S), t.splitAt(","), t.toSet), "a,b", new Set(["a", "b"])],
  ["no Set from an array without toSet", t.set(S), [], "expected an instance of Set, got an array"],
  ["an issue for a Set's size", tags, ["a", "b", "c"], "expected a length of at most 2"],
  ["a Map from an object", stock, { a: 1 }, new Map([["a", 1]])],
  ["an issue for a Map's size", stock, [], "expected a length of at least 1"],
  ["an issue for a repeated key", stock, [["a", 1], ["a", 2]], "[1]: expected no repeat of a key"],
  ["a Map for a lazy node", t.convert(t.lazy(() => t.map(S, N)), t.toMap), [["a", 1]], new Map([["a", 1]])],
  ["the rule that amend adds to each item", t.amend(t.set(N), t.each(t.min(1))), new Set([0]), "[0]: expected at least 1"],
  ["the rule that amend adds to each value", t.amend(t.map(S, { n: N }), t.each({ n: t.min(1) })), new Map([["a", { n: 0 }]]), "a.n: expected at least 1"],
  ["the keys of both members within a Set", t.union(t.set({ a: N }), t.set({ b: N })), new Set([{ a: 1, b: 2, c: 3 }]), new Set([{ a: 1, b: 2 }])],
  ["the keys of both members within a Map", t.union(...[{ a: N }, { b: N }].map((item) => ({ m: t.convert(t.map(S, item), t.toMap) }))), { m: { x: { a: 1, b: 2, c: 3 } } }, { m: new Map([["x", { a: 1, b: 2 }]]) }],
  ["bytes from Base64", bytes, "+/8=", new Uint8Array([251, 255])],
  ["an issue for Base64 without its padding", bytes, "+/8", "expected Base64 text"],
  ["an issue for an instant with no offset", instant, "2027-02-28T09:30:00", "expected the ISO text of a Temporal.Instant"],
  ["an issue for a leap second", instant, "2016-12-31T23:59:60Z", "expected the ISO text of a Temporal.Instant"],
  ["an issue where a day would lose its time", day, "2027-02-28T09:30", "expected the ISO text of a Temporal.PlainDate"],
  ["an issue where a local time would lose its offset", local, "2027-02-28T09:30+01:00", "expected the ISO text of a Temporal.PlainDateTime"],
  ["what a codec's decode returns", unixTime, 60, new Date(60_000)],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`gives ${name}`, (build) => {
    assertEquals(outcome(build, description, input), expected);
  });
}

Deno.test("a collection's input has the forms that its converter takes", () => {
  assertType<IsExact<t.InferInput<typeof tags>, Set<string> | string[]>>(true);
  const inputs: t.InferInput<typeof stock>[] = [
    { a: 1 },
    [["a", 1]],
    new Map([["a", 1]]),
  ];
  const described: t.Description<Map<string, number>> = stock;
  assertEquals(inputs.map((one) => t.schema(described).parse(one).get("a")), [
    1,
    1,
    1,
  ]);
});

Deno.test("the input's JSON Schema has the rules on a collection's size", () => {
  const { properties } = Object(toJsonSchema({ tags, stock }, { io: "input" }));
  assertEquals(properties.tags, {
    type: "array",
    items: { type: "string" },
    maxItems: 2,
  });
  assertEquals([properties.stock.minProperties, properties.stock.minItems], [
    1,
    1,
  ]);
});

Deno.test("the JSON Schema of a type that JSON lacks names the cures, and drops no rule in silence", () => {
  assertThrows(
    () => toJsonSchema({ at: t.date() }),
    TypeError,
    'asJson(description). For the JSON that you accept, pass { io: "input" }',
  );
  const count = t.convert(t.bigint(t.min(0)), t.toBigInt);
  assertThrows(
    () => toJsonSchema({ count }, { io: "input" }),
    TypeError,
    "a rule on a bigint, at description.count",
  );
});

Deno.test("codec and toTemporal refuse what they cannot use", () => {
  assertThrows(
    () => t.codec(S, N, { decode: Number } as never),
    TypeError,
    "decode and encode",
  );
  assertThrows(
    () => t.toTemporal(Date as never),
    TypeError,
    "Cannot make toTemporal",
  );
});
