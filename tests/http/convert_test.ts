import { assertEquals } from "@std/assert";
import { validated } from "../../src/http/mod.ts";
import { min } from "../../src/rules/mod.ts";
import { engines } from "../support/engines.ts";
import {
  array,
  bool,
  exact,
  lazy,
  literal,
  nullable,
  num,
  optional,
  record,
  ruled,
  str,
  union,
  unknown,
  variant,
} from "../support/nodes.ts";
import { post } from "../support/requests.ts";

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
  [{ "a b": str }, "a+b=caf%C3%A9+%3D=100%", { "a b": "café ==100%" }],
];

for (const [description, text, expected] of cases) {
  Deno.test(`a query or form of ${text} is converted as described`, async () => {
    const built = engines.compile(description);
    const multipart = new FormData();
    for (const [name, value] of new URLSearchParams(text)) {
      multipart.append(name, value);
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
