import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import * as convert from "../../src/converters/mod.ts";

const date = (text: string) => new Date(text);

/** A converter, what it turns into what, and what it leaves alone. */
const cases: [
  string,
  (value: unknown) => unknown,
  [unknown, unknown][],
  unknown[],
][] = [
  ["toNumber", convert.toNumber, [
    ["-1.5", -1.5],
    ["1e3", 1000],
    ["007", 7],
    ["0.0", 0],
    ["9007199254740992", 2 ** 53],
    ["6.02e23", 6.02e23],
  ], [
    "",
    " 1",
    "0x10",
    "1,5",
    "Infinity",
    "1e999",
    "1e-999",
    "9007199254740993",
    "9007199254740993.0",
    "9.007199254740993e15",
    "100000000000000000000000",
    null,
    true,
    1,
  ]],
  ["toBigInt", convert.toBigInt, [["9007199254740993", 9007199254740993n], [
    "-0",
    0n,
  ], [7, 7n]], [
    "",
    "1.5",
    "1e3",
    "0x10",
    "9".repeat(1001),
    1.5,
    2 ** 53,
    null,
    1n,
  ]],
  ["toBoolean", convert.toBoolean, [
    ["true", true],
    ["ON", true],
    ["1", true],
    ["False", false],
    ["off", false],
    ["0", false],
  ], ["", "yes", "2", 1, null, true]],
  ["toDate", convert.toDate, [
    ["2027-02-28", date("2027-02-28T00:00:00Z")],
    ["0001-01-01t00:00:00z", date("0001-01-01T00:00:00Z")],
    ["2028-02-29T23:30:00.5-01:30", date("2028-03-01T01:00:00.500Z")],
    ["1969-12-31T23:59:59.999999+00:00", date("1969-12-31T23:59:59.999Z")],
  ], [
    "",
    "03/04/2027",
    "2027-02-30",
    "2027-02-28T09:30",
    "2027-02-28T09:30:00",
    "2016-12-31T23:59:60Z",
    0,
    null,
    new Date(),
  ]],
  ["toUrl", convert.toUrl, [[
    "https://example.com/a",
    new URL("https://example.com/a"),
  ]], ["", "/a", 1]],
  ["trim", convert.trim, [[" a b\n", "a b"], [" ", ""]], [1, null, ["a "]]],
  ["toLowerCase", convert.toLowerCase, [["ÄB", "äb"]], [1]],
  ["splitAt", convert.splitAt(", "), [["a, b", ["a", "b"]], ["a", ["a"]], [
    "",
    [],
  ]], [["a, b"], 1]],
  ["fromJson", convert.fromJson, [['{"a":[1]}', { a: [1] }], ["null", null]], [
    "",
    "{",
    {},
    1,
  ]],
];

for (const [name, converter, changed, left] of cases) {
  Deno.test(`${name} converts what it is sure of, and leaves the rest`, () => {
    for (const [input, expected] of changed) {
      assertEquals(converter(input), expected);
    }
    for (const input of left) assertStrictEquals(converter(input), input);
  });
}

Deno.test("splitAt() needs a separator", () => {
  assertThrows(() => convert.splitAt(""), TypeError, "separator");
});
