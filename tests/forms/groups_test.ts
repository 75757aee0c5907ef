import { assertEquals, assertThrows } from "@std/assert";
import { formatIssue } from "../../mod.ts";
import {
  fromJson,
  fromText,
  splitAt,
  toLineFeeds,
  trim,
} from "../../src/converters/mod.ts";
import { validated } from "../../src/http/mod.ts";
import { maxLength } from "../../src/rules/mod.ts";
import { engines, testEngines } from "../support/engines.ts";
import {
  array,
  bool,
  converted,
  defaulted,
  lazy,
  nullable,
  num,
  object,
  optional,
  record,
  ruled,
  str,
  union,
  variant,
} from "../support/nodes.ts";

const date = { type: "instance", of: Date };
const news = { news: defaulted(bool, false) };
const endless: object = { next: lazy(() => endless) };

/** A description, a query, and the data or the issues. */
type Case = [unknown, string, unknown];

const cases: Case[] = [
  [union({ q: str }, { q: str, page: num }), "q=a&page=2", { q: "a", page: 2 }],
  [union({ q: str }, { at: { x: num } }), "q=a&at.x=1&at.y=2", {
    q: "a",
    at: { x: 1 },
  }],
  // A required group that was not sent
  [{ prefs: news }, "", { prefs: { news: false } }],
  [{ a: { b: lazy(() => news) }, c: record(str) }, "", {
    a: { b: { news: false } },
    c: {},
  }],
  [{ a: union({ n: num }, news) }, "", { a: { news: false } }],
  [{ a: optional(object(news)) }, "", {}],
  [{ ship: { zip: num } }, "", "ship.zip: expected a number, got nothing"],
  [
    { pay: variant("by", { cash: {} }) },
    "",
    'pay.by: expected "cash", got undefined',
  ],
  [
    { a: converted(object(news), fromJson) },
    "",
    "a: expected an object or JSON text of that, got nothing",
  ],
  [endless, "", "next: expected an object, got nothing"],
  // A group that was left blank
  [{ ship: optional(object({ zip: num })) }, "ship.zip=", {}],
  [
    { ship: optional(object({ city: str, to: { name: str } })) },
    "ship.city=&ship[to][name]=",
    {},
  ],
  [{ ship: nullable(object({ zip: num })) }, "ship.zip=", { ship: null }],
  [{ ship: defaulted(object({ city: str }), { city: "Oslo" }) }, "ship.city=", {
    ship: { city: "" },
  }],
  [
    { ship: optional(object({ zip: num, city: str })) },
    "ship.zip=&ship.city=Oslo",
    "ship.zip: expected a number, got a string",
  ],
  // Dates and line breaks
  [{ at: date, all: array(date) }, "at=2027-03-01&all=2027-03-01T10:00:00Z", {
    at: new Date("2027-03-01"),
    all: [new Date("2027-03-01T10:00:00Z")],
  }],
  [{ at: optional(date) }, "at=", {}],
  [
    { at: date },
    "at=2027-02-30",
    "at: expected a date, such as 2027-02-28 or 2027-02-28T09:30:00Z",
  ],
  [{ a: converted(ruled(str, maxLength(3)), toLineFeeds) }, "a=a%0D%0Ab", {
    a: "a\nb",
  }],
];

const absentCases: Case[] = [
  [{ a: optional(str), b: defaulted(str, "x"), c: nullable(str) }, "a=&b=&c=", {
    b: "x",
    c: null,
  }],
  [{ host: str }, "host=", "host: expected a string, got nothing"],
  [{ a: converted(optional(str), trim) }, "a=+", {}],
  [{ a: defaulted(converted(array(str), splitAt(",")), ["x"]) }, "a=", {
    a: ["x"],
  }],
  [{ a: array(str), b: optional(union(num, str)) }, "a=&a=x&b=", { a: ["x"] }],
  [record(str), "a=&b=x", { b: "x" }],
];

for (
  const [blank, all] of [["keep", cases], ["absent", absentCases]] as const
) {
  for (const [i, [description, text, expected]] of all.entries()) {
    Deno.test(`fromText() with blank "${blank}" reads case ${i + 1}, "${text}"`, () => {
      const result = fromText(engines.schema(description), { blank })
        .safeParse(new URLSearchParams(text));
      assertEquals(
        result.success ? result.data : result.issues.map(formatIssue).join(),
        expected,
      );
    });
  }
}

testEngines("keeps its way with blanks in validated", async (build) => {
  const query = fromText(build({ a: defaulted(str, "x") }), {
    blank: "absent",
  });
  const handle = validated({ query }, ({ query }) => Response.json(query));
  assertEquals(
    await (await handle(new Request("http://localhost/?a="))).json(),
    { a: "x" },
  );
  assertThrows(
    () => fromText(query, { blank: "drop" as never }),
    TypeError,
    "blank",
  );
});
