import { assertEquals, assertThrows } from "@std/assert";
import { fromText } from "../../src/converters/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";
import {
  array,
  exact,
  num,
  optional,
  record,
  str,
  union,
} from "../support/nodes.ts";

testEngines(
  "reads one string, and an object of strings, through fromText",
  (build) => {
    assertEquals(fromText(build(num)).parse("1.5"), 1.5);
    assertEquals(fromText(build(array(num))).parse("1"), [1]);
    const source = Object.freeze({
      a: "1",
      b: ["2", "3"],
      c: undefined,
      "d.e": "4",
      f: 5,
    });
    const built = fromText(
      build({ a: num, b: array(num), c: optional(num), d: { e: num }, f: num }),
    );
    assertEquals(built.parse(source), {
      a: 1,
      b: [2, 3],
      c: undefined,
      d: { e: 4 },
      f: 5,
    });
    assertEquals([built.is(source), built.is(built.parse(source))], [
      false,
      true,
    ]);
  },
);

testEngines("takes FormData's empty file for an absent one", (build) => {
  const form = new FormData();
  form.append("a", new File([], ""));
  form.append("b", new File([], "empty.txt"));
  const file = optional({ type: "instance", of: File });
  assertEquals(
    Object.keys(fromText(build({ a: file, b: file })).parse(form) as object),
    ["b"],
  );
});

testEngines("gives one issue for too many fields", (build) => {
  const built = fromText(build(record(str)), { maxFields: 2 });
  assertEquals(built.parse(new URLSearchParams("a&b")), { a: "", b: "" });
  assertEquals(issuesOf(built, new URLSearchParams("a&b&a")), [
    {
      code: "invalid_length",
      path: [],
      message: "expected at most 2 fields, got more",
    },
  ]);
  assertThrows(
    () => fromText(build(str), { maxFields: NaN }),
    TypeError,
    "maxFields",
  );
});

const strays = Object.fromEntries(
  Array.from({ length: 500 }, (_, i) => [`z${i}`, "1"]),
);

testEngines(
  "treats undescribed names under a union as its options say",
  (build) => {
    const description = union({ a: num }, { b: num });
    const source = { ...strays, b: "1" };
    assertEquals(fromText(build(description)).parse(source), { b: 1 });
    assertEquals(
      fromText(build(description, { unknownKeys: "keep" })).parse(source),
      { ...strays, b: 1 },
    );
    assertEquals(
      issuesOf(fromText(build(description, { unknownKeys: "reject" })), source)
        .length,
      100,
    );
    assertEquals(
      fromText(build(union(exact({ b: num }), record(str)))).parse(source),
      source,
    );
  },
);
