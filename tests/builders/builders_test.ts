import { assertEquals, assertThrows } from "@std/assert";
import type { Description } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import { issuesOf } from "../support/engines.ts";
import { num, str } from "../support/nodes.ts";

const same = (built: object, written: object) => assertEquals(built, written);

Deno.test("builders give the nodes that one would write", () => {
  same(
    t.object({ a: t.optional(t.string()), b: t.array(t.number(t.integer)) }),
    {
      type: "object",
      fields: {
        a: { ...str, optional: true },
        b: { type: "array", items: { ...num, valid: [t.integer] } },
      },
    },
  );
  same(t.nullable([str]), { type: "tuple", items: [str], nullable: true });
  same(t.record(t.literal("a"), num), {
    type: "record",
    keys: { type: "literal", values: ["a"] },
    values: num,
  });
});

Deno.test("a modifier adds to what the node has, and leaves that as it is", () => {
  const first = t.meta(t.convert(t.string(t.email), t.trim), { title: "A" });
  same(
    t.meta(t.refine(t.convert(first, t.toLowerCase), t.uuid), {
      deprecated: true,
    }),
    {
      type: "string",
      valid: [t.email, t.uuid],
      convert: [t.trim, t.toLowerCase],
      meta: { title: "A", deprecated: true },
    },
  );
  same(first, {
    ...str,
    valid: [t.email],
    convert: [t.trim],
    meta: { title: "A" },
  });
  assertThrows(
    () => t.optional(t.string as never),
    TypeError,
    "no description",
  );
});

Deno.test("date() refuses an invalid Date before any rule sees it", () => {
  const built = t.schema(t.date((date) => date.toISOString() > "2000"));
  assertEquals(issuesOf(built, new Date(NaN)).map(({ message }) => message), [
    "expected a valid date",
  ]);
  assertEquals([new Date(), new Date(0)].map(built.is), [true, false]);
});

Deno.test("partial() fills in no default, so a patch changes only what it names", () => {
  const role = t.withDefault(t.literal("admin", "member"), "member");
  const user = t.object({
    role,
    other: t.lazy(() => role),
    either: t.union(t.number(), role),
  });
  assertEquals(t.schema(t.partial(user)).parse({}), {});
  assertEquals(t.schema(user).parse({}), {
    role: "member",
    other: "member",
    either: "member",
  });
});

Deno.test("required() takes the flag off a lazy node's target and a union's members", () => {
  const maybe = t.optional(t.string());
  const built = t.schema(
    t.required(t.object({
      a: maybe,
      b: t.lazy(() => maybe),
      c: t.union(t.number(), maybe),
    })),
  );
  assertEquals(issuesOf(built, {}).map(({ path }) => path[0]), ["a", "b", "c"]);
});

Deno.test("an object's builders keep exact, and see through a lazy node", () => {
  const pair: Description<{ a: string; b: number }> = {
    type: "object",
    fields: { a: str, b: num },
    exact: true,
  };
  const { is } = t.schema(t.pick(t.lazy(() => pair), "a"));
  assertEquals([{ a: "" }, { a: "", b: 1 }].map(is), [true, false]);
});

Deno.test("an object's builders keep its rule, or throw", () => {
  const fields = { from: t.number(), to: t.number(), note: t.string() };
  const span = t.object(fields, ({ from, to }) => from < to);
  for (
    const build of [
      () => t.pick(span, "from"),
      () => t.omit(span, "note"),
      () => t.partial(span),
      () => t.extend(span, { to: t.string() }),
    ]
  ) {
    assertThrows(build, TypeError, "would be lost");
  }
  const backwards = { from: 2, to: 1, note: "", more: 1 };
  const named = t.object(
    fields,
    t.across(["from", "to"], ({ from, to }) => from < to),
  );
  assertEquals(
    t.schema(t.extend(span, { more: t.number() })).is(backwards),
    false,
  );
  assertEquals(t.schema(t.required(span)).is(backwards), false);
  assertEquals(t.schema(t.omit(named, "note")).is(backwards), false);
  assertThrows(() => t.omit(named, "to"), TypeError, "would be lost");
});

Deno.test("an object's builders refuse what is no object, and a stray key", () => {
  assertThrows(() => t.partial(t.string()), TypeError, "not that of an object");
  assertThrows(
    () => t.omit(t.object({}), "a" as never),
    TypeError,
    'no field "a"',
  );
});
