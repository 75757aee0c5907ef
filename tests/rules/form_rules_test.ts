import { assertEquals } from "@std/assert";
import type { Rule } from "../../mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import * as rules from "../../src/rules/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";
import { array, nest, num, ruled, str, unknown } from "../support/nodes.ts";

const cycle: unknown[] = [];
cycle.push(cycle);
const deep = (leaf: unknown) => nest(50_000, (a) => ({ a }), leaf);

/** A rule, values that pass and values that fail. */
const cases: [string, Rule<never>, unknown[], unknown[]][] = [
  ["url", rules.url, [
    "postgres://u:p^a@db/x",
    "mailto:a",
    "https://bücher.de",
    `data:,${"é".repeat(5000)}`,
    `https://a.org/${"é".repeat(5000)}`,
  ], [
    "",
    "db/x",
    "//a.org",
    "http://",
    "http://a:99999",
    "http://a b",
    `http://${"é".repeat(5000)}`,
  ]],
  ["webUrl", rules.webUrl, [
    "https://a.org/?page[size]=5",
    "HTTP://a.org/Zürich",
    "http://[::1]:80",
  ], ["a.org", "ftp://a.org", "javascript:alert(1)", "https://"]],
  ["publicEmail", rules.publicEmail, [
    "ada@example.com",
    "o'neil+tag@mail.example.co.uk",
    "用户@例子.广告",
    "δοκιμή@παράδειγμα.δοκιμή",
    `${"a".repeat(64)}@${"b".repeat(63)}.org`,
  ], [
    "a@localhost",
    "a@b.",
    "a@.org",
    "a@-b.org",
    "a@1.2.3.4",
    "a@[1.2.3.4]",
    '"a"@b.org',
    "a..b@c.org",
    "a b@c.org",
    "a@b@c.org",
    "@b.org",
    "a@b.org\n",
    `${"a".repeat(65)}@b.org`,
    `${"é".repeat(33)}@b.org`,
    `a@${"b".repeat(64)}.org`,
    `a@${"b.".repeat(125)}org`,
  ]],
  ["time", rules.time, ["00:00", "23:59:59", "09:30:00.123"], [
    "",
    "9:30",
    "24:00",
    "09:60",
    "09:30:60",
    "09:30Z",
    "09:30:00.1234",
    "09:30\n",
  ]],
  ["localDateTime", rules.localDateTime, [
    "2027-02-28T09:30",
    "2028-02-29T09:30:05.5",
    "2000-02-29T00:00",
    "12027-12-31T00:00",
  ], [
    "2027-02-29T09:30",
    "1900-02-29T00:00",
    "2027-04-31T00:00",
    "0000-01-01T00:00",
    "2027-02-28",
    "2027-02-28T09:30Z",
  ]],
  ["safeInteger", rules.safeInteger, [0, -(2 ** 53 - 1)], [
    1.5,
    2 ** 53,
    JSON.parse("9007199254740993"),
  ]],
  ["greaterThan", rules.greaterThan(0), [0.1, 1n], [0, -1, 0n]],
  ["lessThan", rules.lessThan(1n), [0.9, 0n], [1, 1n]],
  ["unique", rules.unique(), [
    [],
    [1, "1", [1], { 0: 1 }, {}, []],
    [{ a: 1 }, { a: 2 }, { b: 1 }],
    [new Date(0), new Date(1), 0],
    [new Map(), new Map()],
    [cycle, []],
    [deep(1), deep(2)],
  ], [
    [1, 1],
    [NaN, NaN],
    [0, -0],
    [{ a: [1], b: 2 }, { b: 2, a: [1] }],
    [new Date(0), new Date(0)],
    [cycle, cycle],
    [deep(1), deep(1)],
  ]],
  ["unique by a key", rules.unique(({ id }: { id: number }) => id), [[
    { id: 1 },
    { id: 2 },
  ]], [[{ id: 1, a: 1 }, { id: 1, a: 2 }]]],
  ["template", rules.template("v", Number, ".", String, "!"), [
    "v1.!",
    "v-1e3.a.b!",
  ], ["v1!", "v.a!", "va.b!", "v1.a", "1.a!"]],
  ["template with places side by side", rules.template(String, BigInt), [
    "a12",
    "é-1",
  ], ["", "a", "ab1", "a01"]],
];

for (const [name, rule, good, bad] of cases) {
  Deno.test(`${name} passes just what it names`, () => {
    assertEquals(good.findIndex((value) => rule(value as never) !== true), -1);
    assertEquals(bad.findIndex((value) => rule(value as never) === true), -1);
  });
}

testEngines("puts the issue of unique() at each repeat", (build) => {
  const built = build({
    tags: ruled(array(str), rules.withMessage(rules.unique(), "twice")),
  });
  assertEquals(issuesOf(built, { tags: ["a", "b", "a", "b"] }), [
    { code: "failed_rule", path: ["tags", 2], message: "twice" },
    { code: "failed_rule", path: ["tags", 3], message: "twice" },
  ]);
});

Deno.test("the rules for forms know their JSON Schema keywords", () => {
  const keywords = (node: object, rule: unknown) => {
    const { $schema: _, ...rest } = toJsonSchema(ruled(node, rule));
    return rest;
  };
  assertEquals(keywords(num, [rules.greaterThan(0), rules.lessThan(1)]), {
    type: "number",
    exclusiveMinimum: 0,
    exclusiveMaximum: 1,
  });
  assertEquals(
    keywords(num, rules.safeInteger).maximum,
    Number.MAX_SAFE_INTEGER,
  );
  assertEquals(keywords(array(unknown), rules.unique()).uniqueItems, true);
  assertEquals(keywords(str, rules.publicEmail).format, "idn-email");
  assertEquals(
    keywords(str, rules.template("a.", String)).pattern,
    "^a\\.[\\s\\S]*$",
  );
  for (
    const [name, rule, good, bad] of cases.filter(([name]) =>
      /time/i.test(name)
    )
  ) {
    const pattern = new RegExp(keywords(str, rule).pattern as string, "u");
    assertEquals(
      [...good, ...bad].filter((text) => pattern.test(text as string)),
      good,
      name,
    );
  }
});

Deno.test("template() takes for a bigint what TypeScript does", () => {
  const good: `${bigint}`[] = ["0x10", "-0X1f", "0b1", "0o7", "-0"];
  const bad = ["0x", "0b2", "01", "1_0", "+1", "1e3", "1n"];
  assertEquals([...good, ...bad].filter(rules.template(BigInt)), good);
});
