import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as t from "../../src/builders/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { engines, issuesOf, outcome, testEngines } from "../support/engines.ts";

const [S, N] = [t.string(), t.number()];
const login = t.check(
  t.object({ user: S, password: S }),
  (o) => o.user && o.password,
);
const given = t.check(t.nullish(S), (text) => text, "Say something");
const never = (): never => {
  throw new Error("The predicate has run");
};

// deno-fmt-ignore
const cases: [string, object, unknown, unknown][] = [
  ["passes a truthy result", login, { user: "a", password: "b" }, { user: "a", password: "b" }],
  ["refuses a falsy one", login, { user: "", password: "b" }, "expected a value that passes its rule"],
  ["puts its message at its path", t.check({ a: N }, () => 0, { message: "No", path: ["a"] }), { a: 1 }, "a: No"],
  ["waits for the rules", t.check(t.string(t.minLength(2)), never), "a", "expected a length of at least 2"],
  ["waits for an earlier check", t.check(given, never), "", "Say something"],
  ["gets stripped data", t.check({ a: N }, (o) => Object.keys(o).length === 1), { a: 1, b: 2 }, { a: 1 }],
  ["gets a transform's output", t.check(t.transform(S, Number), (n) => n === 1), "1", 1],
  ["gets an allowed null", given, null, "Say something"],
  ["gets an absent key", { a: given }, {}, "a: Say something"],
  ["leaves out a key that stays absent", { a: t.check(t.optional(S), () => true) }, {}, {}],
  ["gets no empty value that a flag around it allows", { a: t.nullish(t.check(S, never)) }, { a: null }, { a: null }],
  ["refuses a promise", t.check(S, (() => Promise.reject(new Error("Late"))) as never), "a", "a check gave a promise: use refineAsync"],
  ["leaves a variant its tags", t.variant("k", [t.check({ k: t.literal("a") }, never), { k: t.literal("b") }]), { k: "c" }, 'k: expected "a" or "b", got a string'],
  ["stays under extend", t.extend(login, { n: N }), { user: "", password: "", n: 1 }, "expected a value that passes its rule"],
  ["gets the data under asJson", t.asJson(t.check(t.date(), (date) => date.getTime(), "Zero")), new Date(0), "Zero"],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`with a check ${name}`, (build) => {
    assertEquals(outcome(build, description, input), expected);
  });
}

testEngines(
  "asks a check once for each value, and never while it is built",
  (build) => {
    const seen: unknown[] = [];
    const built = build({
      a: t.check(t.optional(S), (text) => seen.push(text)),
    });
    assertEquals([issuesOf(built, {}), issuesOf(built, { a: "x" }), seen], [
      [],
      [],
      [undefined, "x"],
    ]);
  },
);

testEngines("has a guard that agrees with a check on empty values", (build) => {
  const inputs = [{}, { a: undefined }, { a: null }, { a: "" }, { a: "x" }];
  const verdicts = (a: object) => inputs.map(build({ a }).is);
  assertEquals(verdicts(t.union(given, N)), [false, false, false, false, true]);
  assertEquals(verdicts(t.check(t.nullish(S), (text) => text !== null)), [
    true,
    true,
    false,
    true,
    true,
  ]);
});

Deno.test("a check keeps or narrows the type, and is never lost in silence", () => {
  assertType<IsExact<t.Infer<typeof given>, string | null | undefined>>(true);
  const text = t.check(t.union(S, N), (value) => typeof value === "string");
  assertType<IsExact<t.Infer<typeof text>, string>>(true);
  // @ts-expect-error A promise is always truthy.
  t.check(S, () => Promise.resolve(false));
  assertThrows(() => t.partial(login), TypeError, "a check of its own");
  assertThrows(
    () => toJsonSchema({ text }),
    TypeError,
    "a check, at description.text",
  );
});

Deno.test("a check on a side of its own reports a list's length beside an item's fault", () => {
  const length = t.check(t.array(t.unknown()), (list) => list.length >= 2);
  const tags = t.intersection(t.array(t.string(t.minLength(2))), length);
  const result = t.schema(tags).safeParse(["a"]);
  assertEquals(!result.success && result.issues.map(({ path }) => path), [
    [0],
    [],
  ]);
});

Deno.test("a union gives null to a member that is a check", () => {
  for (const build of Object.values(engines)) {
    const verdicts = [true, false].map((passes) => {
      const text = t.check(t.nullable(t.string()), () => passes);
      return build(t.union(t.number(), text)).safeParse(null).success;
    });
    assertEquals(verdicts, [true, false]);
  }
});

Deno.test("no builder changes the type of the other keys that a check may read", () => {
  const counts = t.loose(t.object({ total: N }), N);
  const checked = t.check(counts, (all) => all.total > 0);
  const changes = [
    () => t.loose(checked),
    () => t.strict(t.union(checked, t.object({}))),
    () => t.pick(checked, "total"),
    () => t.extend(checked, { name: S }),
  ];
  for (const change of changes) {
    assertThrows(change, TypeError, "a check of its own");
  }
  const open = t.check(t.loose(t.object({ total: N })), (all) => all.total);
  const named = t.schema(t.strict(t.extend(open, { name: S })));
  assertEquals(named.is({ total: 1, name: "" }), true);
  assertEquals(t.schema(t.required(checked)).is({ total: 1, tea: 1 }), true);
});

Deno.test("an encoder asks a check before it leaves an undefined entry out", () => {
  for (const build of Object.values(engines)) {
    const verdicts = [true, false].map((passes) => {
      const values = t.check(t.optional(N), () => passes);
      return build(t.asJson(t.record(values))).safeParse({ a: undefined })
        .success;
    });
    assertEquals(verdicts, [true, false]);
  }
});
