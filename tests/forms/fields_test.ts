import { assertEquals } from "@std/assert";
import { fromText, splitAt, trim } from "../../src/converters/mod.ts";
import { validated } from "../../src/http/mod.ts";
import { date, email, min, minLength } from "../../src/rules/mod.ts";
import { engines } from "../support/engines.ts";
import {
  array,
  bool,
  converted,
  defaulted,
  exact,
  lazy,
  literal,
  nullable,
  num,
  object,
  optional,
  record,
  ruled,
  str,
  tuple,
  union,
  unknown,
  variant,
  withRest,
} from "../support/nodes.ts";
import { post } from "../support/requests.ts";

const big = { type: "bigint" };
const chain: object = { a: optional(lazy(() => chain)), n: optional(num) };
const nested: object = array(lazy(() => nested));

/** A description, a query, and either the data or the faults' places and details. */
const cases: [unknown, string, unknown][] = [
  [{ a: num, b: num, c: num, d: str }, "a=-1.5&b=1e3&c=007&d=007", {
    a: -1.5,
    b: 1000,
    c: 7,
    d: "007",
  }],
  ...["", "+", "0x10", "1,5", "1%20", "Infinity", "NaN"].map((
    text,
  ): [unknown, string, string] => [
    { a: num },
    `a=${text}`,
    "#/a expected a number, got a string",
  ]),
  [{ a: num }, "a=1e999", "#/a expected a number, got a string"],
  [{ a: num }, "a=1&a=2", "#/a expected a number, got an array"],
  [{ a: { type: "bigint" } }, "a=9007199254740993", { a: 9007199254740993n }],
  [{ a: bool, b: bool, c: bool }, "a=true&b=false&c=on", {
    a: true,
    b: false,
    c: true,
  }],
  [{ a: bool }, "a=yes", "#/a expected a boolean, got a string"],
  [
    { a: literal(10, 20), b: literal("1", 1), c: literal(false) },
    "a=20&b=1&c=false",
    { a: 20, b: "1", c: false },
  ],
  [
    { a: nullable(num), b: nullable(str), c: nullable(array(num)) },
    "a=null&b=null&c=null",
    { a: null, b: "null", c: null },
  ],
  [{ a: array(num), b: array(str) }, "a=1&b=x&a=2", { a: [1, 2], b: ["x"] }],
  [{ a: [num, bool] }, "a=1&a=true", { a: [1, true] }],
  [{ a: nested }, "a=1", "#/a/0 expected an array, got a string"],
  [
    {
      a: optional(num),
      b: optional(array(num)),
      c: optional(literal("x")),
      d: optional(str),
    },
    "a=&b=&c&d=",
    { d: "" },
  ],
  [
    { a: union(num, str), b: union(str, num), c: union(num, array(num)) },
    "a=1&b=1&c=1&c=2",
    { a: 1, b: "1", c: [1, 2] },
  ],
  [{ a: lazy(() => ruled(num, min(5))) }, "a=1", "#/a expected at least 5"],
  [{ a: unknown }, "a=1", { a: "1" }],
  [variant("by", { id: { q: num }, name: { q: str } }), "q=1&by=id", {
    q: 1,
    by: "id",
  }],
  [union({ a: num }, { a: bool }), "a=true", { a: true }],
  [record(num), "a=1&__proto__=2", { a: 1, ["__proto__"]: 2 }],
  [{ constructor: optional(num) }, "toString=1", {}],
  [exact({ a: num }), "a=1&b=2", "#/b expected no such key"],
  // Blanks
  [
    {
      a: optional(ruled(str, email)),
      b: optional(ruled(str, date)),
      c: optional(ruled(str, minLength(1))),
    },
    "a=&b=&c=",
    {},
  ],
  [{ a: converted(optional(ruled(str, email)), trim) }, "a=+", {}],
  [
    { a: nullable(num), b: nullable(ruled(str, email)), c: nullable(str) },
    "a=&b=&c=",
    { a: null, b: null, c: "" },
  ],
  [
    {
      a: defaulted(num, 1),
      b: defaulted(bool, false),
      c: defaulted(array(str), []),
    },
    "a=",
    { a: 1, b: false, c: [] },
  ],
  [{ a: ruled(str, email) }, "a=", "#/a expected an email address"],
  [{ a: bool, b: str }, "b=x", "#/a expected a boolean, got nothing"],
  // Long integers
  [{ id: num }, "id=9007199254740993", "#/id expected a number, got a string"],
  [
    { a: union(num, big), b: union(num, str), c: num },
    "a=9007199254740993&b=9007199254740993&c=9007199254740992",
    { a: 9007199254740993n, b: "9007199254740993", c: 2 ** 53 },
  ],
  [
    { a: array(literal(2 ** 53)) },
    "a=9007199254740993",
    "#/a/0 expected 9007199254740992, got a string",
  ],
  // Checkboxes
  [{ a: array(bool) }, "a=1&a=0&a=off&a=True&a=FALSE", {
    a: [true, false, false, true, false],
  }],
  [
    { a: bool, b: bool, c: bool, d: literal(true) },
    "a=false&a=true&b=true&b=false&c=0&c=0&d=&d=on",
    { a: true, b: true, c: false, d: true },
  ],
  [
    {
      a: union(bool, num),
      b: union(bool, str),
      c: union(bool, array(bool)),
      d: union(num, bool),
    },
    "a=1&b=off&c=true&c=false&d=OFF",
    { a: 1, b: "off", c: [true, false], d: false },
  ],
  [{ a: bool }, "a=true&a=maybe", "#/a expected a boolean, got an array"],
  // Names
  [
    { a: optional(array(str)), b: array(str), c: array(str) },
    "a[]=x&a[]=y&b[]=z&c=1&c[]=2",
    { a: ["x", "y"], b: ["z"], c: ["1", "2"] },
  ],
  [
    { a: optional(object({ city: str })), b: { city: str } },
    "a.city=Oslo&b[city]=Rome",
    { a: { city: "Oslo" }, b: { city: "Rome" } },
  ],
  [
    { rows: array({ n: num, m: optional(num) }) },
    "rows[10].n=3&rows[9][n]=2&rows.0.n=1&rows[9].m=4&rows[99999999999999999999].n=5",
    { rows: [{ n: 1 }, { n: 2, m: 4 }, { n: 3 }, { n: 5 }] },
  ],
  [
    { rows: array({ n: num, tags: optional(array(str)) }) },
    "rows[0].n=1&rows[0].tags[]=a&rows[1].n=2&rows[1][tags]=b",
    { rows: [{ n: 1, tags: ["a"] }, { n: 2, tags: ["b"] }] },
  ],
  [
    { rows: array({ a: num, b: num }) },
    "rows[][a]=1&rows[][b]=2&rows[][a]=3&rows[][b]=4",
    { rows: [{ a: 1, b: 2 }, { a: 3, b: 4 }] },
  ],
  [
    { m: array(array(num)), p: tuple([num, bool]) },
    "m[0][]=1&m[1][0]=2&m[1][1]=3&p[1]=on&p[0]=1",
    { m: [[1], [2, 3]], p: [1, true] },
  ],
  [
    {
      "a.b": num,
      "c[]": str,
      a: optional(object({ b: num })),
      c: optional(array(str)),
    },
    "a.b=1&c[]=x",
    { "a.b": 1, "c[]": "x" },
  ],
  [{ "a.b": { c: num } }, "a.b[c]=1", { "a.b": { c: 1 } }],
  [
    { by: record(num), of: record({ n: num }) },
    "by[a.b]=1&by.c=2&of[x.y][n]=3",
    { by: { "a.b": 1, c: 2 }, of: { "x.y": { n: 3 } } },
  ],
  [withRest({ a: { b: num } }, str), "a.b=1&c.d=2", {
    a: { b: 1 },
    "c.d": "2",
  }],
  [
    { pay: variant("by", { card: { n: num }, cash: {} }) },
    "pay.n=1&pay.by=card",
    { pay: { by: "card", n: 1 } },
  ],
  [{ to: union({ a: num }, { b: { c: bool } }) }, "to.b.c=on", {
    to: { b: { c: true } },
  }],
  [
    { a: optional(array(str)) },
    "a[x]=1",
    "#/a expected an array, got an object",
  ],
  [
    { rows: array({ n: num }) },
    "rows[5].n=1&rows[7].n=x",
    "#/rows/1/n expected a number, got a string",
  ],
  [{ a: record(record(str)) }, "a[__proto__][x]=1&a.constructor.prototype=2", {
    a: { ["__proto__"]: { x: "1" }, constructor: { prototype: "2" } },
  }],
  [chain, "a.a.n=1", { a: { a: { n: 1 } } }],
  [
    chain,
    `${"a.".repeat(17)}n=1`,
    "# expected at most 16 steps in a field's name, got more",
  ],
  [chain, `${"z.".repeat(17)}n=1`, {}],
  // The user's own converters come first.
  [
    {
      a: converted(array(num), splitAt(",")),
      b: converted(num, (text: string) => text.replace(",", ".")),
    },
    "a=1,2&b=1,5",
    { a: [1, 2], b: 1.5 },
  ],
  [{ "a b": str }, "a+b=caf%C3%A9+%3D=100%", { "a b": "café ==100%" }],
];

for (const [description, text, expected] of cases) {
  Deno.test(`a query or form of ${text} is converted as described`, async () => {
    const built = engines.compile(description);
    const multipart = new FormData();
    for (const [name, value] of new URLSearchParams(text)) {
      multipart.append(name, value);
    }

    const { safeParse } = fromText(built);
    for (
      const result of [
        safeParse(new URLSearchParams(text)),
        safeParse(multipart),
      ]
    ) {
      assertEquals(
        result.success
          ? result.data
          : result.issues.map(({ path, message }) =>
            `${["#", ...path].join("/")} ${message}`
          ).join(),
        expected,
      );
    }

    for (
      const [part, request] of [
        ["query", new Request(`http://localhost/?${text}`)],
        ["form", post(text, "application/x-www-form-urlencoded")],
        ["form", post(multipart, null)],
      ] as const
    ) {
      let outcome: unknown;
      const response = await validated({ [part]: built }, (data) => {
        outcome = data[part];
        return new Response();
      })(request);
      if (!response.ok) {
        const { errors } = await response.json();
        outcome = errors.map((error: Record<string, string>) =>
          `${error.pointer} ${error.detail}`
        ).join();
      }
      assertEquals(outcome, expected);
    }
  });
}
