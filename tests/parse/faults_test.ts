import { assert, assertEquals } from "@std/assert";
import { formatIssue } from "../../mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";
import {
  array,
  bool,
  exact,
  keyed,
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

const payment = variant("kind", { card: { last4: str }, bank: { iban: str } });
const contact = union({ email: str, name: str }, { phone: str });

const cases: [string, unknown, unknown, string[]][] = [
  [
    "every fault, in description order",
    { a: str, b: { c: num }, d: array(bool) },
    { d: [0, true, null], b: [], a: {} },
    [
      "invalid_type a: expected a string, got an object",
      "invalid_type b: expected an object, got an array",
      "invalid_type d[0]: expected a boolean, got a number",
      "invalid_type d[2]: expected a boolean, got null",
    ],
  ],
  [
    "missing keys",
    { a: nullable(str), b: unknown, c: optional(str), d: array(str) },
    { d: undefined },
    [
      "missing_key a: expected a string or null, got nothing",
      "missing_key b: expected a value, got nothing",
      "invalid_type d: expected an array, got undefined",
    ],
  ],
  ["numbers that are not finite", num, NaN, [
    "invalid_type expected a number, got a non-finite number",
  ]],
  ["null", { type: "null" }, 0n, ["invalid_type expected null, got a bigint"]],
  ["a literal", literal("a", 1, true), "b", [
    'invalid_value expected "a" or 1 or true, got a string',
  ]],
  ["a long literal in short", literal(...Array(50).keys()), -1, [
    "invalid_value expected 0 or 1 or 2 or 3 or 4 or 5 or 6 or 7 or 8 or 9 or 40 more, got a number",
  ]],
  ["an empty literal", literal(), 1, [
    "invalid_value expected nothing, got a number",
  ]],
  ["both lengths of a bare array", { a: [str] }, { a: ["x", "y"] }, [
    "invalid_length a: expected an array of length 1, got length 2",
  ]],
  [
    "the lengths that a tuple may have",
    [tuple([str, str], { required: 1 }), tuple([str], { rest: str })],
    [[], []],
    [
      "invalid_length [0]: expected an array of length 1 to 2, got length 0",
      "invalid_length [1]: expected an array of length 1 or more, got length 0",
    ],
  ],
  ["the values of a rest", withRest({ a: str }, num), { z: "", a: 1 }, [
    "invalid_type a: expected a string, got a number",
    "invalid_type z: expected a number, got a string",
  ]],
  ["a record's keys, and the values under them", keyed(literal("a"), num), {
    b: "",
  }, [
    'invalid_value b: invalid key: expected "a", got a string',
    "invalid_type b: expected a number, got a string",
  ]],
  [
    "each fault of a rule's list",
    ruled(object({}), () => ["whole", { message: "part", path: ["a"] }]),
    {},
    ["failed_rule whole", "failed_rule a: part"],
  ],
  ["a rule's empty list as one fault", ruled(str, () => []), "", [
    "failed_rule expected a value that passes its rule",
  ]],
  [
    "every fault after the first in nested lists",
    array({ a: array({ b: num }) }),
    [{ a: [{ b: 1 }] }, { a: [{ b: 1 }, { b: "" }, {}] }, { a: [{}] }],
    [
      "invalid_type [1].a[1].b: expected a number, got a string",
      "missing_key [1].a[2].b: expected a number, got nothing",
      "missing_key [2].a[0].b: expected a number, got nothing",
    ],
  ],
  ["each unknown key", exact({ a: str }), { z: 1, a: 1, y: 1 }, [
    "invalid_type a: expected a string, got a number",
    "unknown_key z: expected no such key",
    "unknown_key y: expected no such key",
  ]],
  ["a record's values", record(num), { "a b": "", ok: 1 }, [
    'invalid_type ["a b"]: expected a number, got a string',
  ]],
  ["a map in place of a record", record(num), new Map(), [
    "invalid_type expected a plain object, got an instance of a class",
  ]],
  ["an instance", { type: "instance", of: Date }, "", [
    "invalid_type expected an instance of Date, got a string",
  ]],
  ["inside a variant's case", payment, { kind: "bank", last4: 1 }, [
    "missing_key iban: expected a string, got nothing",
  ]],
  ["a variant's tags", nullable(payment), { kind: "cash" }, [
    'invalid_tag kind: expected "card" or "bank", got a string',
  ]],
  [
    "a union that no member suits",
    union(str, lazy(() => union(str, [])), { type: "null" }),
    1,
    ["invalid_type expected a string or an array or null, got a number"],
  ],
  ["the one member that suits", union(str, array(num)), [1, ""], [
    "invalid_type [1]: expected a number, got a string",
  ]],
  ["the member with the keys that came", contact, { phone: 1 }, [
    "invalid_type phone: expected a string, got a number",
  ]],
  ["the member that is partly there", contact, { email: "" }, [
    "missing_key name: expected a string, got nothing",
  ]],
  [
    "the member whose literal matches",
    union({ v: literal(1), w: str }, { v: literal(2), x: str, y: str }),
    { v: 2, w: "" },
    [
      "missing_key x: expected a string, got nothing",
      "missing_key y: expected a string, got nothing",
    ],
  ],
  [
    "the member that is closest deep down",
    union({ a: { x: str } }, { a: { y: num, z: num } }),
    { a: { y: 1, z: "" } },
    ["invalid_type a.z: expected a number, got a string"],
  ],
  ["the array with the fewest faults", union(array(str), array(num)), [
    1,
    2,
    "",
  ], ["invalid_type [2]: expected a number, got a string"]],
  [
    "each rule that fails",
    ruled(str, [() => "first", () => true, () => false]),
    "",
    ["failed_rule first", "failed_rule expected a value that passes its rule"],
  ],
  [
    "a rule's place",
    {
      a: ruled(
        object({}),
        () => ({ message: "too early", path: ["dates", 1] }),
      ),
    },
    { a: {} },
    ["failed_rule a.dates[1]: too early"],
  ],
  ["a promise from a rule", ruled(str, () => Promise.resolve(true)), "", [
    "failed_rule a rule gave a promise, but rules are synchronous",
  ]],
  [
    "a rule beside another field's fault",
    { a: num, b: ruled(union(str, num), () => "no") },
    { a: "", b: 1 },
    ["invalid_type a: expected a number, got a string", "failed_rule b: no"],
  ],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`reports ${name}`, (build) => {
    const issues = issuesOf(build(description), input);
    assertEquals(
      issues.map((issue) => `${issue.code} ${formatIssue(issue)}`),
      expected,
    );
  });
}

testEngines("quotes no value of the input", (build) => {
  const built = build({
    a: num,
    b: literal("x"),
    c: payment,
    d: union(num, bool),
    e: ruled(str, () => false),
    f: [],
  });
  const issues = issuesOf(built, {
    a: "hunter2",
    b: "hunter2",
    c: { kind: "hunter2" },
    d: "hunter2",
    e: "hunter2",
    f: ["hunter2"],
  });
  assertEquals(issues.length, 6);
  assert(!JSON.stringify(issues).includes("hunter2"));
});

testEngines("gives an issue even if a rule changes its mind", (build) => {
  let calls = 0;
  assertEquals(
    issuesOf(build(ruled(str, () => calls++ > 0)), "")[0].code,
    "failed_rule",
  );
});
