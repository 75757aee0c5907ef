import { assert, assertEquals } from "@std/assert";
import { formatIssue } from "../../mod.ts";
import { fromJson, toLowerCase, toNumber } from "../../src/converters/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";
import {
  array,
  converted,
  defaulted,
  keyed,
  lazy,
  literal,
  nullable,
  num,
  object,
  optional,
  ruled,
  str,
  tuple,
  union,
  variant,
} from "../support/nodes.ts";

const count = converted(num, toNumber);
const json = (fields: object) => converted(object(fields), fromJson);
const reversed = (items: object) =>
  converted(array(items), (list: unknown[]) => list.toReversed());

const cases: [string, unknown, unknown, unknown][] = [
  [
    "a key beside a default that its member would refuse",
    union({ retries: defaulted(num, 3) }, { retries: optional(str), url: str }),
    { url: "x" },
    { retries: 3, url: "x" },
  ],
  [
    "a later member's key, converted",
    union({ q: str }, { q: str, page: count }),
    { q: "a", page: "2", z: 0 },
    { q: "a", page: 2 },
  ],
  [
    "no default of a later member, at any depth",
    union({ q: str }, {
      size: defaulted(num, 9),
      range: { to: defaulted(num, 9), at: tuple([num, defaulted(num, 9)]) },
    }),
    { q: "a", range: { at: [1] } },
    { q: "a", range: { at: [1] } },
  ],
  [
    "the first member's value where both convert",
    union({ n: count }, { n: str, m: count }),
    { n: "1", m: "2" },
    { n: 1, m: 2 },
  ],
  [
    "keys within what each member has converted",
    union({ a: json({ x: num }) }, { a: json({ y: num }) }),
    { a: '{"x":1,"y":2,"z":3}' },
    { a: { x: 1, y: 2 } },
  ],
  [
    "keys with their own item, where a converter has moved it",
    union(array({ x: num }), reversed({ y: num })),
    [{ x: 1, y: 1 }, { x: 2, y: 2 }],
    [{ x: 1, y: 1 }, { x: 2, y: 2 }],
  ],
  [
    "an empty value that only an outer flag allows",
    {
      a: nullable(
        lazy(() => ruled(lazy(() => converted(num, () => null)), () => false)),
      ),
    },
    { a: "" },
    { a: null },
  ],
  [
    "the case that a case's converter selects",
    variant("v", {
      old: converted(
        object({ n: str }),
        ({ n }: { n: string }) => ({ v: "new", n: +n }),
      ),
      new: { n: num },
    }),
    { v: "old", n: "1" },
    { v: "new", n: 1 },
  ],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`gives ${name}`, (build) => {
    assertEquals(build(description).parse(input), expected);
  });
}

testEngines("judges a member by its own conversions alone", (build) => {
  const built = build(union({ a: count, b: num }, { a: str, c: str, d: str }));
  assertEquals(issuesOf(built, { a: "1", c: "", d: 1 }).map(formatIssue), [
    "d: expected a string, got a number",
  ]);
});

testEngines("runs no converter of a member that a tag rules out", (build) => {
  const seen: unknown[] = [];
  const noted = converted(num, (value: unknown) => (seen.push(value), value));
  const built = build(
    union({ v: literal(1), n: noted }, { v: literal(2), n: noted }),
  );
  assertEquals([2, 3].map((v) => built.safeParse({ v, n: `${v}` }).success), [
    false,
    false,
  ]);
  assertEquals(seen, ["2"]);
});

testEngines(
  "gives equal primitives each their own converted value",
  (build) => {
    const list = converted(array(num), (value: unknown) => value ?? []);
    for (
      const item of [
        union(list, str),
        union(ruled(union(list, str), () => true), num),
      ]
    ) {
      const either = union(array(item), { other: num }, array(str));
      for (const description of [array(item), either]) {
        const [first, second] = build(description).parse([
          null,
          null,
        ]) as unknown[];
        assertEquals([first, second], [[], []]);
        assert(first !== second);
      }
    }
  },
);

testEngines("refuses a case whose conversion has changed its tag", (build) => {
  const built = build(
    variant("v", { a: { v: converted(str, () => "c") }, b: {} }),
  );
  assertEquals(issuesOf(built, { v: "a" }).map(({ code }) => code), [
    "invalid_tag",
  ]);
});

testEngines(
  "gives a rule the converted value with all its unknown keys",
  (build) => {
    const seen: unknown[] = [];
    const inner = union({ n: count }, { m: count });
    const built = build(
      ruled(
        object({ list: array(inner) }),
        (value: unknown) => seen.push(value) > 0,
      ),
    );
    assertEquals(built.parse({ list: [{ n: "1", m: "2", y: "3" }], z: "4" }), {
      list: [{ n: 1, m: 2 }],
    });
    assertEquals(seen, [{ list: [{ n: 1, m: 2, y: "3" }], z: "4" }]);
  },
);

testEngines("checks a key that cannot be converted as it came", (build) => {
  const built = build(keyed(converted(literal("a"), toLowerCase), num));
  assertEquals(built.parse({ A: 1 }), { a: 1 });
  assertEquals(issuesOf(built, { A: 1, a: 2 }).map(formatIssue), [
    'A: invalid key: expected "a", got a string',
  ]);
});

testEngines("takes an empty tuple for a default", (build) => {
  assertEquals(build(defaulted(tuple([]), [])).parse(undefined), []);
  assert(!build(defaulted(tuple([]), [])).safeParse([1]).success);
});
