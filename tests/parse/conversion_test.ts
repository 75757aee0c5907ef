import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { formatIssue, is, validator } from "../../mod.ts";
import {
  fromJson,
  splitAt,
  toDate,
  toLowerCase,
  toNumber,
  trim,
} from "../../src/converters/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";
import {
  array,
  converted,
  defaulted,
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

const count = converted(num, toNumber);
const one = defaulted(num, 1);

const cases: [string, unknown, unknown, unknown][] = [
  ["an absent key and undefined", { a: one, b: one, c: one }, {
    b: undefined,
    c: 3,
  }, { a: 1, b: 1, c: 3 }],
  ["the root", one, undefined, 1],
  ["an optional field, but not null", { a: optional(one), b: nullable(one) }, {
    b: null,
  }, { a: 1, b: null }],
  [
    "with a falsy default",
    [defaulted(nullable(str), null), defaulted(str, "")],
    [],
    [null, ""],
  ],
  ["with a function for a default", { a: defaulted(num, () => 2) }, {}, {
    a: 2,
  }],
  [
    "the fields of a default",
    { a: defaulted(object({ b: optional(one) }), {}) },
    {},
    { a: { b: 1 } },
  ],
  [
    "no default by the node's own converter",
    defaulted(converted(num, (n: number) => n * 2), 1),
    undefined,
    1,
  ],
  [
    "in the order of the list",
    converted(str, [trim, (text: string) => text + "!"]),
    " a ",
    "a!",
  ],
  [
    "to a default where a converter gives undefined",
    {
      a: converted(one, () => undefined),
      b: converted(optional(num), () => undefined),
    },
    { a: "", b: "" },
    { a: 1 },
  ],
  ["a node before its parts", converted(array(count), splitAt(",")), "1,2", [
    1,
    2,
  ]],
  ["a tuple's items", tuple([count, one], { rest: count }), ["1"], [1, 1]],
  ["a rest and a record", [withRest({ a: str }, count), record(count)], [{
    a: "1",
    b: "2",
  }, { c: "3" }], [{ a: "1", b: 2 }, { c: 3 }]],
  ["keys, unless one would be lost", keyed(converted(str, toLowerCase), num), {
    A: 1,
    B: 2,
    b: 3,
  }, { a: 1, B: 2, b: 3 }],
  ["the selected case", variant("kind", { a: { n: count }, b: { n: str } }), {
    kind: "a",
    n: "1",
    z: 0,
  }, { kind: "a", n: 1 }],
  [
    "in a case that is a union",
    variant("kind", { a: union(exact({ m: count }), exact({ n: count })) }),
    { kind: "a", n: "1" },
    { kind: "a", n: 1 },
  ],
  [
    "by the first member that then passes",
    array(union(ruled(count, (n: number) => n > 1), str)),
    ["1", "2"],
    ["1", 2],
  ],
  ["by no member that fails", union({ a: one, b: str }, { c: count }), {
    c: "1",
  }, { c: 1 }],
  ["a tag", union({ v: converted(literal(1), toNumber) }, { v: literal(2) }), {
    v: "1",
  }, { v: 1 }],
  [
    "through a lazy node",
    { a: lazy(() => one), b: converted(lazy(() => count), trim) },
    { b: " 2" },
    { a: 1, b: 2 },
  ],
  [
    "a field named __proto__",
    { ["__proto__"]: defaulted(object({}), {}), constructor: one },
    {},
    { ["__proto__"]: {}, constructor: 1 },
  ],
  [
    "an instance with a getter",
    { a: num, b: one },
    new class {
      get a() {
        return 2;
      }
    }(),
    { a: 2, b: 1 },
  ],
  [
    "JSON text, and then strips it",
    converted(object({ a: one }), fromJson),
    '{"z":0}',
    { a: 1 },
  ],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`converts ${name}`, (build) => {
    const built = build(description);
    const data = built.parse(Object.freeze(input));
    assertEquals(data, expected);
    assert(built.is(data));
  });
}

testEngines("leaves defaults and converters out of its guard", (build) => {
  const description = { a: one, b: count } as never;
  for (
    const guard of [
      build(description).is,
      (input: unknown) => is(input, description),
      (input: unknown) => validator(input, description),
    ]
  ) {
    assertEquals(
      [{ a: 1, b: 1 }, { b: 1 }, { a: 1, b: "1" }].map((input) => guard(input)),
      [true, false, false],
    );
  }
});

testEngines("checks what a converter or a default gives", (build) => {
  const built = build({
    a: converted(num, () => "x"),
    b: defaulted(ruled(num, (n: number) => n > 1), 1),
  });
  assertEquals(issuesOf(built, { a: 1 }).map(({ code }) => code), [
    "invalid_type",
    "failed_rule",
  ]);
});

testEngines(
  "reports on the converted value, and says what text it takes",
  (build) => {
    const built = build({
      at: converted({ type: "instance", of: Date }, toDate),
      either: union({ a: count, x: str }, { b: count, y: str }),
    });
    assertEquals(
      issuesOf(built, { at: "2027-02-30", either: { b: "1" } }).map(
        formatIssue,
      ),
      [
        "at: expected a date, such as 2027-02-28 or 2027-02-28T09:30:00Z",
        "either.y: expected a string, got nothing",
      ],
    );
  },
);

testEngines("shares no mutable default between results", (build) => {
  const given = { list: [{ at: new Date(0) }], seen: new Set([1]) };
  const { parse } = build(defaulted(unknown, given));
  const [first, second] = [
    parse(undefined),
    parse(undefined),
  ] as typeof given[];
  first.list[0].at.setTime(1);
  first.seen.add(2);
  assertEquals(
    [second, given],
    Array(2).fill({ list: [{ at: new Date(0) }], seen: new Set([1]) }),
  );
});

testEngines(
  "refuses at once a default that it cannot copy, and a bad converter",
  (build) => {
    assertThrows(
      () => build(defaulted(unknown, new class Money {}())),
      TypeError,
      "give a function",
    );
    assertThrows(
      () => build({ a: converted(str, "trim") }),
      TypeError,
      "Invalid convert at description.a",
    );
  },
);

testEngines("runs a converter once a value, also when it reports", (build) => {
  const seen: unknown[] = [];
  const noted = converted(num, (value: unknown) => (seen.push(value), value));
  const inner = union({ n: noted, x: str }, { m: num });
  const built = build({
    a: optional(noted),
    b: noted,
    c: union({ inner, p: str }, { inner, q: str }),
  });
  assertEquals(
    built.safeParse({ b: "b", c: { inner: { n: "n" } } }).success,
    false,
  );
  assertEquals(seen, ["b", "n"]);
});

testEngines("lets what a converter throws reach the caller", (build) => {
  assertThrows(
    () => build(converted(unknown, JSON.parse)).safeParse("{"),
    SyntaxError,
  );
});

testEngines("copies only what conversion changes", (build) => {
  const { parse } = build({ a: array(count), b: array(count) }, {
    unknownKeys: "keep",
  });
  const input = { a: [1], b: ["2"], z: 0 };
  assertEquals(parse(input), { a: [1], b: [2], z: 0 });
  assertStrictEquals((parse(input) as typeof input).a, input.a);
});

testEngines("ends a default that has itself for a default", (build) => {
  const fork: object = defaulted(
    object({ a: lazy(() => fork), b: lazy(() => fork) }),
    {},
  );
  assertEquals(issuesOf(build(fork), {})[0].code, "too_deep");
});

testEngines(
  "puts the keys of a converted object in description order",
  (build) => {
    const { parse } = build({ a: one, b: optional(num), c: num }, {
      unknownKeys: "keep",
    });
    assertEquals(Object.keys(parse({ c: 1, b: 1 }) as object), ["a", "b", "c"]);
    assertEquals(Object.keys(parse({ z: 1, c: 1 }) as object), ["a", "c", "z"]);
  },
);
