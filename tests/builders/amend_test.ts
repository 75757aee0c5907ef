// deno-fmt-ignore-file -- `@ts-expect-error` needs each case on one line
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { formatIssue } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";

type Place = { zip: string };
type Shop = {
  name?: string | null;
  home: Place;
  work?: Place;
  stock: Record<string, number>;
  at: [number, number];
  pay: { by: "card"; id: string; last4: string } | { by: "bank"; id: number };
  parts: Shop[];
};
const place: t.Description<Place> = { zip: { type: "string" } };
const shop: t.Description<Shop> = {
  name: { type: "union", of: [{ type: "string" }, { type: "null" }], optional: true, meta: { title: "Name" } },
  home: place,
  work: { type: "lazy", get: () => place, optional: true },
  stock: { type: "record", values: { type: "number" } },
  at: [{ type: "number" }, { type: "number" }],
  pay: { type: "variant", key: "by", cases: { card: { id: t.string(), last4: t.string() }, bank: { id: t.number() } } },
  parts: { type: "array", items: { type: "lazy", get: () => shop } },
};
const good: Shop = { home: { zip: "" }, work: { zip: "" }, stock: { a: 0 }, at: [0, 1], pay: { by: "card", id: "", last4: "" }, parts: [] };

const cases: [string, object, string[]][] = [
  ["one use of a shared description", t.amend(shop, { work: { zip: t.minLength(1) } }), ["work.zip"]],
  ["a record's values and a tuple's items", t.amend(shop, { stock: t.each(t.min(1)), at: t.each([t.integer, t.min(1)]) }), ["stock.a", "at.0"]],
  ["the members that have the field", t.amend(shop, { pay: { last4: t.minLength(4), id: (id) => id !== "" } }), ["pay.id", "pay.last4"]],
  ["a variant's tag", t.amend(shop, { pay: { by: (by) => by !== "card" } }), ["pay.by"]],
  ["one level of a recursion", t.amend(shop, { parts: t.each({ home: { zip: t.minLength(1) } }) }), ["parts.0.home.zip"]],
  ["the whole", t.amend(shop, [{ home: t.object({ zip: t.string(t.minLength(1)) }) }, t.across(["at"], ({ at }) => at[0] > 0)]), ["home.zip", ""]],
];

for (const [name, description, expected] of cases) {
  testEngines(`follows amend() into ${name}`, (build) => {
    const input = { ...good, parts: [{ ...good, parts: [good] }] };
    assertEquals(issuesOf(build(description), input).map(({ path }) => path.join(".")), expected);
    assertEquals(issuesOf(build(shop), input), []);
  });
}

Deno.test("amend() gives a node that replaces another the flags of its place", () => {
  const built = t.schema(t.amend(shop, { name: t.convert(t.string(), t.trim) }));
  assertEquals([" a ", null, undefined].map((name) => built.parse({ ...good, name }).name), ["a", null, undefined]);
  assertEquals(issuesOf(built, { ...good, name: 1 }).map(formatIssue), ["name: expected a string or null, got a number"]);
  assertType<IsExact<t.Infer<typeof built>, Shop>>(true);
});

Deno.test("amend() does not compile, and throws, for a field that is not there", () => {
  // @ts-expect-error: a renamed field
  assertThrows(() => t.amend(shop, { title: t.minLength(1) }), TypeError, 'description: it has no field "title"');
  // @ts-expect-error: further down
  assertThrows(() => t.amend(shop, { parts: t.each({ home: { code: t.minLength(1) } }) }), TypeError, "description.parts.0.home");
  // @ts-expect-error: named as a key of nodes is
  assertThrows(() => t.amend(shop, { home: { zip: t.minLength(1), values: [] } }), TypeError, '"values"');
  // @ts-expect-error: a string has no items
  assertThrows(() => t.amend(shop, { name: t.each(() => true) }), TypeError, "no items");
});

Deno.test("amend() does not compile for a rule or a node of another type", () => {
  const refused = (description: object) => assertEquals(t.schema<unknown>(description as never).is(1), false);
  // @ts-expect-error: a rule for numbers
  refused(t.amend(shop, { name: t.min(1) }));
  // @ts-expect-error: a rule for strings, on an object
  refused(t.amend(shop, { home: t.email }));
  // @ts-expect-error: in a list, and on the items
  refused(t.amend(shop, { stock: [t.each(t.email)] }));
  // @ts-expect-error: a rule of the user's own
  refused(t.amend(shop, { home: { zip: (zip: number) => zip > 0 } }));
  // @ts-expect-error: a rule across a field that is not there
  refused(t.amend(shop, t.across(["title"], () => true)));
  // @ts-expect-error: a node of another type
  refused(t.amend(shop, { name: t.number() }));
  // @ts-expect-error: a node that lets null into the type
  refused(t.amend(shop, { home: { zip: t.nullable(t.string()) } }));
  // @ts-expect-error: the members differ there, so no one node serves
  refused(t.amend(shop, { pay: { id: t.union(t.string(), t.number()) } }));
});

Deno.test("amend() gives each() and across() their types at any depth", () => {
  const cart = t.object({ lines: t.array(t.object({ count: t.number() })) });
  const deep = t.object({ user: t.object({ cart }) });
  const amended = t.amend(deep, {
    user: {
      cart: [
        { lines: t.each({ count: (count) => count > 0 }) },
        t.across(["lines"], ({ lines }) => lines.length < 2),
      ],
    },
  });
  const passes = (...counts: number[]) =>
    t.schema(amended).is({ user: { cart: { lines: counts.map((count) => ({ count })) } } });
  assertEquals([passes(1), passes(0), passes(1, 1)], [true, false, false]);
  // @ts-expect-error: a rule for strings
  t.amend(deep, { user: { cart: { lines: t.each({ count: t.email }) } } });
});
