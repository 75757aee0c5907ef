import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as z from "zod";
import { type Description, is, validator } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import { toComponents } from "../../src/json_schema/mod.ts";
import { engines, outcome, testEngines } from "../support/engines.ts";
import { right, wrong } from "../support/types.ts";

const [S, N] = [t.string(), t.number()];
const user = t.compile(
  t.object({ name: t.string(t.minLength(1)), role: t.withDefault(S, "guest") }),
);
type User = t.Infer<typeof user>;
const [ada, parsed] = [{ name: "Ada" }, { name: "Ada", role: "guest" }];
const cat = t.schema(
  t.object({ kind: t.withMessage(t.literal("cat"), "Choose") }),
);

// deno-fmt-ignore
const cases: [string, object, unknown, unknown][] = [
  ["a field", t.object({ user }), { user: ada }, { user: parsed }],
  ["a handwritten part", { type: "array", items: user }, [{ name: "" }], "[0].name: expected a length of at least 1"],
  ["a spread with a flag", t.nullable({ ...user, optional: true }), undefined, undefined],
  ["a precompiled one", [engines.precompile({ n: N })], [{ n: 1, x: 1 }], [{ n: 1 }]],
  ["what is extended", t.extend(user, { n: N }), { ...ada, n: 1 }, { ...parsed, n: 1 }],
  ["what is made strict", t.strict(user), { ...ada, n: 1 }, "n: expected no such key"],
  ["a member of a variant", t.variant("kind", [cat]), { kind: "dog" }, "kind: Choose"],
  ["a side of an intersection", t.intersection(user, cat), { ...ada, kind: "cat" }, { ...parsed, kind: "cat" }],
  ["both sides of a transform", t.transform(t.schema(S), (name) => ({ name }), user), "Ada", parsed],
  ["a change of amend", t.amend({ a: t.optional(S) }, { a: t.schema(t.string(t.minLength(1))) as never }), { a: "" }, "a: expected a length of at least 1"],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`takes a schema as ${name}`, (build) => {
    assertEquals(outcome(build, description, input), expected);
  });
}

Deno.test("a part whose options would be lost throws", () => {
  const parts = [
    t.schema(S, { unknownKeys: "reject" }),
    t.schema(S, { maxIssues: 1 }),
    t.schema(S, { message: () => "No" }),
    t.schema(S, { facts: true }),
    t.fromText(t.schema(S)),
  ];
  for (const part of parts) {
    assertThrows(() => t.optional(part), TypeError, "as a part");
    assertThrows(() => t.schema(t.object({ part })), TypeError, "as a part");
  }
  const later = t.refineAsync(user, () => true);
  // @ts-expect-error It is asynchronous.
  assertThrows(() => t.optional(later), TypeError, "asynchronous schema");
  // @ts-expect-error It is of another library.
  assertThrows(() => t.optional(z.string()), TypeError, "no description");
});

Deno.test("a schema keeps its types as a part", () => {
  const team = t.schema(
    t.object({
      lead: t.optional(user),
      all: t.array(user, t.unique((one) => one.name)),
    }),
  );
  assertType<IsExact<t.Infer<typeof team>, { lead?: User; all: User[] }>>(true);
  assertType<
    IsExact<t.InferInput<typeof team>["all"], { name: string; role?: string }[]>
  >(true);
  const named = t.pick(user, "name");
  assertType<IsExact<t.Infer<typeof named>, { name: string }>>(true);
  assertEquals(t.schema(named).parse(parsed), ada);

  const byHand: Description<{ all: User[] }> = {
    all: { type: "array", items: user },
  };
  assertEquals([is({ all: [parsed] }, byHand), validator<User>(ada, user)], [
    true,
    false,
  ]);
  right<{ a?: User }>({ a: t.schema(t.optional(user)) }, {});
  // @ts-expect-error The field may be absent, and the schema does not allow that.
  wrong<{ a?: User }>({ a: user });
  // @ts-expect-error The schema is for another type.
  wrong<{ a: string }>({ a: user });
});

Deno.test("a schema that is a part is referred to by its name", () => {
  const { Team } = toComponents({ Team: t.object({ lead: user }), User: user });
  assertEquals(Team.properties, {
    lead: { $ref: "#/components/schemas/User" },
  });
});

Deno.test("fieldsOf gives the typed fields of any object's description", () => {
  const described: Description<{ id: number; note?: unknown }> = {
    id: N,
    note: t.optional(t.unknown()),
  };
  const all = t.object({
    ...t.fieldsOf(user),
    ...t.fieldsOf(described),
    ...t.fieldsOf(
      t.check(t.intersection({ a: S }, { b: t.optional(N) }), () => true),
    ),
  });
  assertType<
    IsExact<
      t.Infer<typeof all>,
      {
        name: string;
        role: string;
        id: number;
        note?: unknown;
        a: string;
        b?: number;
      }
    >
  >(true);
  assertEquals(t.schema(all).parse({ ...ada, id: 1, a: "" }), {
    ...parsed,
    id: 1,
    a: "",
  });
  assertThrows(
    () => t.fieldsOf(t.union(user, cat)),
    TypeError,
    "not that of one object",
  );
});

Deno.test("AnyDescription is the bound of a function for any description", () => {
  const pageOf = <Item extends t.AnyDescription>(item: Item) =>
    t.object({ items: t.array(item), first: t.optional(item) });
  const users = t.schema(pageOf(user)).parse({ items: [ada] });
  const pairs = t.schema(pageOf(t.tuple([S, N]))).parse({ items: [] });
  assertType<IsExact<typeof users, { items: User[]; first?: User }>>(true);
  assertType<IsExact<typeof pairs.items, [string, number][]>>(true);
  assertEquals(users.items, [parsed]);
});

testEngines("takes null and undefined as literals", (build) => {
  const [onlyNull, mixed] = [t.literal(null), t.literal("a", null, undefined)];
  right<{ a: null; b?: "a" | null }>({ a: onlyNull, b: mixed }, { a: null });
  assertEquals(outcome(build, [onlyNull, mixed], [null, null]), [null, null]);
  assertEquals(
    outcome(build, [onlyNull, mixed], [0, 0]),
    '[0]: expected null, got a number; [1]: expected "a" or null, got a number',
  );
});

testEngines("tells the function of a fallback its issues", (build) => {
  const inner = t.object({ a: t.union({ n: N }, { n: N, s: S }) });
  const causes: unknown[] = [];
  const told = t.fallback(inner, ({ input, issues }) => {
    causes.push([input, issues.map(({ path }) => path)]);
    return { a: { n: 0 } };
  });
  const description = {
    told,
    after: t.convert(N, t.toNumber),
    text: t.fallback(S, String),
  };
  assertEquals(outcome(build, description, { told: { a: {} }, after: "1" }), {
    told: { a: { n: 0 } },
    after: 1,
    text: "",
  });
  assertEquals(causes, [[{ a: {} }, [["a", "n"]]]]);
});
