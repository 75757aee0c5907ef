import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { formatIssue, type Json, type JsonValue } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import {
  anyFunction,
  tupleWithEnd,
  withSignatures,
} from "../../src/described/mod.ts";
import { dateText } from "../../src/encode/date_text.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { Random } from "../property/combination_inputs.ts";
import { issuesOf, outcome, testEngines } from "../support/engines.ts";

const [S, N] = [t.string(), t.number()];
const [DAY, TEXT] = [new Date(0), "1970-01-01T00:00:00.000Z"];
const unixTime = t.codec(N, t.date(), {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => +date % 1000 ? t.refuse("Whole seconds") : +date / 1000,
});
const span = t.object(
  { from: t.date(), to: t.date() },
  t.across(
    ["from", "to"],
    ({ from, to }) => from.getTime() <= to.getTime() || "Too early",
  ),
);
const cycle: Record<string, unknown> = {};
cycle.self = cycle;

// deno-fmt-ignore
const cases: [string, object, unknown, unknown][] = [
  ["a date, a URL, a bigint and bytes as text", [t.date(), t.instance(URL), t.bigint(), t.literal(1n), t.instance(Uint8Array)], [DAY, new URL("https://example.com"), -7n, 1n, new Uint8Array([251, 255])], [TEXT, "https://example.com/", "-7", "1", "+/8="]],
  ["a Map with string keys as an object", t.map(t.literal("a"), t.bigint()), new Map([["a", 1n]]), { a: "1" }],
  ["a Map's key __proto__ as an own key", t.map(S, N), new Map([["__proto__", 1]]), JSON.parse('{ "__proto__": 1 }')],
  ["any other Map as its entries", t.map(N, S), new Map([[1, "a"]]), [[1, "a"]]],
  ["a Set as an array, with each of two equal dates", t.set(t.date()), new Set([DAY, new Date(0)]), [TEXT, TEXT]],
  ["a Set of unknown contents", t.instance(Set), new Set([1]), [1]],
  ["what a codec's encode returns", { at: unixTime }, { at: new Date(60_000) }, { at: 60 }],
  ["no field that is undefined", { a: t.optional(S), b: t.record(t.optional(S)) }, { a: undefined, b: { c: undefined } }, { b: {} }],
  ["no further key of a strict object", t.strict({ a: S }), { a: "x", b: 1 }, { a: "x" }],
  ["the further keys of a loose object", t.loose({ a: S }, t.bigint()), { a: "x", b: 1n }, { a: "x", b: "1" }],
  ["the keys of every member that passes", t.union({ a: S }, { a: S, at: t.date() }), { a: "x", at: DAY, b: 1 }, { a: "x", at: TEXT }],
  ["a tuple with an end", tupleWithEnd([], t.date(), [t.bigint()]), [DAY, 1n], [TEXT, "1"]],
  ["several signatures", withSignatures({ a: S }, [[(key) => key.startsWith("x"), t.date()]]), { a: "", x1: DAY, b: 1 }, { a: "", x1: TEXT }],
  ["a part that is an encoder already", { at: t.asJson(t.date()) }, { at: TEXT }, { at: TEXT }],
  ["data that a rule across its dates passes", span, { from: DAY, to: DAY }, { from: TEXT, to: TEXT }],
  ["a string without running its converter", t.convert(S, t.trim), " a ", " a "],
  ["the issue of a rule across dates", span, { from: new Date(1), to: DAY }, "Too early"],
  ["the issue of a rule on a Set", t.set(t.date(), t.maxLength(0)), new Set([DAY]), "expected a length of at most 0"],
  ["an issue for text in place of a date", t.convert(t.date(), t.toDate), TEXT, "expected an instance of Date, got a string"],
  ["an issue for a missing field that has a default", { a: t.withDefault(N, 1) }, {}, "a: expected a number, got nothing"],
  ["an issue in place of a fallback", t.fallback(N, 1), "x", "expected a number, got a string"],
  ["an issue for a year of five digits", [t.date()], [new Date(3e14)], "[0]: expected a valid date in the years 0 to 9999"],
  ["an issue for a gap in a list", t.array(t.optional(N)), [1, undefined], "[1]: expected JSON, got undefined"],
  ["an issue for a Map's key of the wrong type", t.map(S, N), new Map([[1, 1]]), "invalid key: expected a string, got a number"],
  ["an issue within unknown", { a: t.unknown() }, { a: { b: [DAY] } }, "a.b[0]: expected JSON, got an instance of a class"],
  ["an issue for a toJSON within unknown", t.unknown(), { toJSON: () => "leak" }, "toJSON: expected JSON, got a function"],
  ["an issue for a cycle within unknown", t.unknown(), cycle, "expected at most 512 levels of nesting, got more or a cycle"],
  ["an issue before a codec gets other data", unixTime, 60, "expected an instance of Date, got a number"],
  ["an issue where the sides of an intersection write different JSON", t.intersection({}, t.fallback(t.date(), DAY)), DAY, "expected one value from both sides of the intersection, got two different ones"],
  ["an issue for undefined where one side requires a value", t.array(t.intersection(t.unknown(), t.fallback(t.optional(S), ""))), [undefined], "[0]: expected a string, got undefined"],
  ["a codec's refusal", { at: unixTime }, { at: new Date(1) }, "at: Whole seconds"],
];

for (const [name, description, data, expected] of cases) {
  testEngines(`with asJson gives ${name}`, (build) => {
    assertEquals(outcome(build, t.asJson(description), data), expected);
  });
}

testEngines(
  "with asJson sends no column that a row's toJSON would",
  (build) => {
    class Row {
      name = "Ada";
      toJSON() {
        return { name: this.name, passwordHash: "secret" };
      }
    }
    const { parse } = build(t.asJson(t.schema(t.object({ name: S }))));
    assertEquals(JSON.stringify(parse(new Row())), '{"name":"Ada"}');
  },
);

testEngines(
  "with asJson sends the value that it has checked, if a getter changes",
  (build) => {
    const fickle = () => {
      const values = ["x", { secret: 1 }];
      return Object.defineProperty({}, "a", {
        get: () => values.shift(),
        enumerable: true,
      });
    };
    for (const description of [{ a: S }, t.record(S), t.loose({}, S)]) {
      assertEquals(build(t.asJson(description)).parse(fickle()), { a: "x" });
    }
  },
);

testEngines(
  "with asJson follows a recursive description, and refuses a cycle",
  (build) => {
    const node: object = {
      self: t.optional(t.lazy(() => node)),
      at: t.optional(t.date()),
    };
    const encoder = build(t.asJson(node));
    assertEquals(encoder.parse({ self: { at: DAY } }), { self: { at: TEXT } });
    assertEquals(issuesOf(encoder, cycle).map(({ code }) => code), [
      "too_deep",
    ]);
  },
);

testEngines(
  "runs the rules that amend adds to the JSON of an encoder",
  (build) => {
    const short = t.amend(t.asJson({ id: t.bigint() }), { id: t.maxLength(1) });
    assertEquals(issuesOf(build(short), { id: 10n }).map(formatIssue), [
      "id: expected a length of at most 1",
    ]);
  },
);

Deno.test("asJson names the place and the cure of what has no form in JSON", () => {
  for (
    const [part, words] of [
      [t.transform(S, Number), "a transform, which has no inverse. Use codec"],
      [anyFunction, "a function. Describe it with codec"],
      [t.instance(Headers), "an instance of Headers. Describe it with codec"],
      [t.literal(NaN), "a value that JSON has no text for"],
    ] as const
  ) {
    assertThrows(
      () => t.asJson({ rows: t.array({ a: part }) }),
      TypeError,
      `description.rows.0.a as JSON: it is ${words}`,
    );
  }
});

Deno.test("the JSON Schema of asJson describes what is sent", () => {
  const booking = t.object({
    at: t.meta(t.nullable(t.date()), { description: "When" }),
    tags: t.set(t.string(t.minLength(1)), t.maxLength(2)),
    count: t.withDefault(t.number(t.min(1)), 1),
    since: unixTime,
    photo: t.optional(t.instance(Uint8Array)),
  }, () => true);
  const { properties, required } = Object(toJsonSchema(t.asJson(booking)));
  assertEquals(required, ["at", "tags", "count", "since"]);
  assertEquals({ ...properties, photo: properties.photo.contentEncoding }, {
    at: { type: ["string", "null"], format: "date-time", description: "When" },
    tags: {
      type: "array",
      items: { type: "string", minLength: 1 },
      maxItems: 2,
    },
    count: { type: "number", minimum: 1 },
    since: { type: "number" },
    photo: "base64",
  });
});

Deno.test("a date's text is that of toISOString", () => {
  const [first, last] = [
    Date.parse("0000-01-01"),
    Date.parse("9999-12-31T23:59:59.999Z"),
  ];
  const random = new Random(1);
  const times = [first, last, -1];
  for (
    let time = first;
    time < last;
    time += random.pick([86_399_999, 4_321_987_654, 9_876_543_211])
  ) {
    times.push(time);
  }
  for (let day = 0; day < 1600; day++) {
    times.push(Date.UTC(2099, 0, day), Date.UTC(1999, 0, day));
  }
  assertEquals(
    times.filter((time) => dateText(time) !== new Date(time).toISOString()),
    [],
  );
  assertEquals([first - 1, last + 1, NaN].map(dateText), [
    undefined,
    undefined,
    undefined,
  ]);
});

Deno.test("the output of asJson has the type Json<T>", () => {
  type Tree = { at?: Date; kids: readonly Tree[] };
  assertType<IsExact<Json<Tree>["kids"][number]["at"], string | undefined>>(
    true,
  );
  assertType<
    IsExact<
      Json<[bigint, 1n, URL, Uint8Array, Temporal.Instant]>,
      [string, "1", string, string, string]
    >
  >(true);
  assertType<IsExact<Json<Map<number, Set<Date>>>, [number, string[]][]>>(true);
  assertType<IsExact<Json<unknown>, JsonValue>>(true);

  const encoder = t.compile(
    t.asJson(
      t.object({ prices: t.map(S, t.bigint()), n: t.withDefault(N, 1) }),
    ),
  );
  assertType<
    IsExact<
      t.Infer<typeof encoder>,
      { prices: Record<string, string>; n: number }
    >
  >(true);
  assertType<
    IsExact<
      t.InferInput<typeof encoder>,
      { prices: Map<string, bigint>; n: number }
    >
  >(true);

  const sent: { at: number } = t.schema(t.asJson({ at: unixTime })).parse({
    at: DAY,
  });
  assert(sent.at === 0);
});
