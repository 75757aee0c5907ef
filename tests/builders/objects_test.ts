import { assertEquals, assertThrows } from "@std/assert";
import { formatIssue } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { testEngines } from "../support/engines.ts";

const [str, num] = [t.string(), t.number()];
const card = t.object({ by: t.literal("card"), last4: str });
const bank = t.object({ by: t.literal("bank", "wire"), iban: str });
const payment = t.variant("by", [card, bank]);
const keyed = t.variant("by", { card: { last4: str }, bank: { iban: str } });
const named = t.object({
  name: t.string(t.minLength(2)),
  note: t.optional(str),
});
const short = t.object({
  name: t.string(t.maxLength(3)),
  note: t.nullable(str),
});
const filled = t.withMessage(t.string(t.minLength(1)), "Fill this in");

type Tree = { n: number; kids: Tree[] };
const tree: t.Description<Tree> = t.object({
  n: num,
  kids: t.array(t.lazy(() => tree)),
});
type Named = { name: string; kids: Named[] };
const namedTree: t.Description<Named> = t.object({
  name: str,
  kids: t.array(t.lazy(() => namedTree)),
});
const sum: object = t.variant(
  "op",
  [t.lazy(() => add), t.object({ op: t.literal("one") })] as never,
);
const add: object = t.object({ op: t.literal("add"), left: sum });

/** A description, an input, and the data or the issues. */
const cases: [string, unknown, unknown, unknown][] = [
  [
    "strict",
    t.strict(t.object({ a: { b: num } })),
    { a: { b: 1, y: 0 }, z: 0 },
    "z: expected no such key",
  ],
  [
    "strict, on each member",
    t.strict(keyed),
    { by: "card", last4: "", z: 0 },
    "z: expected no such key",
  ],
  ["strict, with its flags", t.strict(t.nullable(t.loose(named))), null, null],
  ["loose", t.loose(t.object({ a: { b: num } })), { a: { b: 1, y: 0 }, z: 0 }, {
    a: { b: 1 },
    z: 0,
  }],
  [
    "loose, with a rest",
    t.loose(t.strict(named), num),
    { name: "ab", z: "" },
    "z: expected a number, got a string",
  ],
  ["nullish", { a: t.nullish(num), b: t.nullish(num) }, { a: null }, {
    a: null,
  }],
  [
    "a tuple's rest",
    t.tuple([str], num, t.maxLength(3)),
    ["", 1, ""],
    "[2]: expected a number, got a string",
  ],
  [
    "partial of some keys",
    t.partial(short, "name"),
    {},
    "note: expected a string or null, got nothing",
  ],
  ["a message for a missing value", { filled }, {}, "filled: Fill this in"],
  [
    "a message for a wrong type",
    [t.optional(t.lazy(() => filled))],
    [1],
    "[0]: Fill this in",
  ],
  [
    "a rule's own message beside that",
    filled,
    "",
    "expected a length of at least 1",
  ],
  [
    "a message for an object, and not its fields",
    t.withMessage(named, "No"),
    {},
    "name: expected a string, got nothing",
  ],
  [
    "a converter's message",
    t.convert(num, t.toNumber),
    "x",
    "expected a number, such as 12 or -1.5",
  ],
  [
    "an input for a default",
    { a: t.withDefault(t.object({ n: t.withDefault(num, 1) }), {}) },
    {},
    { a: { n: 1 } },
  ],
  [
    "text for a default",
    { a: t.withDefault(t.convert(num, t.toNumber), "5") },
    {},
    { a: 5 },
  ],
  // Variants
  ["a member by any of its tags", payment, { by: "wire", iban: "", z: 0 }, {
    by: "wire",
    iban: "",
  }],
  [
    "the tags of members",
    payment,
    { by: "cash" },
    'by: expected "card" or "bank" or "wire", got a string',
  ],
  [
    "members with one tag",
    t.variant("by", [card, t.object({ by: t.literal("card"), id: num })]),
    { by: "card", id: 1 },
    { by: "card", id: 1 },
  ],
  [
    "members with numbers for tags",
    t.variant("v", [
      t.object({ v: t.literal(1) }),
      t.object({ v: t.literal(2), a: num }),
    ]),
    { v: 2 },
    "a: expected a number, got nothing",
  ],
  [
    "a lazy member",
    sum,
    { op: "add", left: { op: "no" } },
    'left.op: expected "add" or "one", got a string',
  ],
  [
    "a case with its tag",
    t.variant("by", { card }),
    { by: "card", last4: "" },
    { by: "card", last4: "" },
  ],
  // On each member
  ["pick", t.pick(keyed, "by", "iban"), { by: "card", last4: "" }, {
    by: "card",
  }],
  ["omit of the tag", t.omit(payment, "by"), { by: "card", iban: "" }, {
    iban: "",
  }],
  ["partial", t.partial(keyed), { iban: "" }, { iban: "" }],
  [
    "partial, with the tag",
    t.partial(keyed, "last4"),
    {},
    'by: expected "card" or "bank", got undefined',
  ],
  [
    "required",
    t.required(t.union(named, card)),
    { name: "ab" },
    "note: expected a string, got nothing",
  ],
  [
    "extend",
    t.extend(payment, { id: num }),
    { by: "bank", iban: "" },
    "id: expected a number, got nothing",
  ],
  // Intersections
  ["both objects' fields", t.intersection(named, card), {
    name: "ab",
    by: "card",
    last4: "",
    z: 0,
  }, { name: "ab", by: "card", last4: "" }],
  [
    "both rules of a field",
    t.array(t.intersection(named, short)),
    [{ name: "a", note: "" }, { name: "abcd", note: "" }],
    "[0].name: expected a length of at least 2; [1].name: expected a length of at most 3",
  ],
  [
    "only the flags that both have",
    t.array(t.intersection(named, short)),
    [{ name: "ab" }, { name: "ab", note: null }],
    "[0].note: expected a string, got nothing; [1].note: expected a string, got null",
  ],
  [
    "a variant's cases",
    t.intersection(keyed, named),
    { by: "bank", iban: "" },
    "name: expected a string, got nothing",
  ],
  [
    "the literals that both list",
    t.intersection(bank, { by: t.literal("wire", "x") }),
    { by: "bank", iban: "" },
    'by: expected "wire", got a string',
  ],
  [
    "nothing for two types",
    t.intersection({ a: str }, { a: num }),
    { a: 1 },
    "a: expected nothing, got a number",
  ],
  [
    "a record's values for all keys",
    t.intersection(t.record(t.string(t.maxLength(2))), named),
    { name: "abc", z: "" },
    "name: expected a length of at most 2",
  ],
  ["both of two trees", t.intersection(tree, namedTree), {
    n: 1,
    name: "",
    kids: [{ n: 2, kids: [] }],
  }, "kids[0].name: expected a string, got nothing"],
  [
    "a default that one has",
    t.intersection({ a: t.withDefault(num, 1) }, { a: t.optional(num) }),
    {},
    { a: 1 },
  ],
  [
    "the keys of both, if one is strict",
    t.intersection(t.strict(named), { a: num }),
    { name: "ab", a: 1, z: 0 },
    "z: expected no such key",
  ],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`follows the builders in ${name}`, (build) => {
    const result = build(description).safeParse(input);
    assertEquals(
      result.success ? result.data : result.issues.map(formatIssue).join("; "),
      expected,
    );
  });
}

Deno.test("variant() of members has the JSON Schema of its cases", () => {
  assertEquals(
    toJsonSchema(t.variant("by", [card])).properties,
    { by: { type: "string", const: "card" }, last4: { type: "string" } },
  );
});

Deno.test("the builders say what they cannot build on", () => {
  const ruled = t.refine(payment, ({ by }) => by !== "wire");
  for (
    const [build, message] of [
      [
        () => t.variant("by", [card, named] as never),
        'index 1 has no field "by"',
      ],
      [() => t.omit(ruled, "iban"), "would be lost"],
      [() => t.pick(payment, "nmae" as never), 'no field "nmae"'],
      [
        () => t.partial(t.transform(named, (one) => one, named)),
        "on a transform",
      ],
      [() => t.strict(str), "not that of an object"],
      [() => t.optional({ "~standard": {} } as never), "no description"],
    ] as const
  ) {
    assertThrows(build, TypeError, message);
  }
});
