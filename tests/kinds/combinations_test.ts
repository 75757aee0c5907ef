import { assert, assertEquals, assertThrows } from "@std/assert";
import * as builders from "../../src/builders/mod.ts";
import { fewestConversions, mapOf, setOf } from "../../src/described/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { issuesOf, outcome, testEngines } from "../support/engines.ts";
import { nest } from "../support/nodes.ts";
import type { Loose } from "../support/reference/spec.ts";

// The types of these combinations are tested with their builders.
const t: Loose = builders;
const [S, N] = [t.string(), t.number()];
const DATE = t.convert(t.date(), t.toDate);
const DAY = new Date("2020-01-02");

const item = t.object({ price: t.transform(N, (n: number) => n * 100, N) });
const renamed = t.transform(
  t.object({ user_name: S }),
  ({ user_name }: Loose) => ({ userName: user_name }),
  t.object({ userName: S }),
);
const paged = t.object({ page: t.optional(N) });
const labelled = (values: object) => ({ labels: mapOf(S, values, "json") });
const withId = () => ({ id: t.transform(S, Number) });
const tags = t.refine(
  t.transform(S, (text: string) => text.split(","), t.array(S)),
  (list: string[]) => list.every(Boolean),
);
const described = (...of: object[]) => ({
  type: "union",
  of,
  strategy: fewestConversions,
});
const tagged = (a: object, b: object) =>
  t.variant("v", [t.object({ v: a, a: S }), t.object({ v: b, b: S })]);
const numbered = tagged(t.literal(1), t.literal(2));
const lettered = tagged(t.literal("a"), t.literal("b"));
const CONFLICT =
  "expected one value from both sides of the intersection, got two different ones";

// deno-fmt-ignore
const cases: [string, unknown, unknown, unknown][] = [
  // Intersections
  ["a transform that both sides have, once", t.intersection(t.partial(item), t.pick(item, "price")), { price: 2 }, { price: 200 }],
  ["the keys of a transform and of the other side", t.intersection(renamed, paged), { user_name: "ada", page: 1, z: 0 }, { userName: "ada", page: 1 }],
  ["the faults of both sides", t.intersection(renamed, paged), { page: "x" }, "user_name: expected a string, got nothing; page: expected a number, got a string"],
  ["a strict side the other's keys", t.intersection(renamed, t.strict(paged)), { user_name: "ada", page: 1 }, { userName: "ada", page: 1 }],
  ["an issue for a key of neither side", t.intersection(renamed, t.strict(paged)), { user_name: "ada", z: 0 }, "z: expected no such key"],
  ["a Map that both sides have", t.intersection(labelled(S), labelled(S)), { labels: { env: "prod" } }, { labels: new Map([["env", "prod"]]) }],
  ["a Map of numbers likewise", t.intersection(labelled(N), labelled(N)), { labels: { n: 1 } }, { labels: new Map([["n", 1]]) }],
  ["both sides' keys within a Map", t.intersection(labelled({ a: N }), labelled({ b: N })), { labels: { x: { a: 1, b: 2, c: 3 } } }, { labels: new Map([["x", { a: 1, b: 2 }]]) }],
  ["a Set of equal dates", t.intersection(setOf(DATE, "json"), setOf(DATE, "json")), ["2020-01-02"], new Set([DAY])],
  ["two transforms that agree", t.intersection(withId(), withId()), { id: "1" }, { id: 1 }],
  ["an issue where the sides differ", t.intersection(item, { price: N }), { price: 2 }, `price: ${CONFLICT}`],
  ["an issue where a fallback differs", t.intersection({ n: t.fallback(N, 0) }, { n: t.fallback(N, 1) }), {}, `n: ${CONFLICT}`],
  ["a transform beside a loose side", t.intersection(t.loose(paged), item), { price: 2, z: 0 }, { price: 200, z: 0 }],
  ["the keys of a transform and of a record", t.intersection(renamed, t.record(t.string(t.minLength(3)))), { user_name: "ada" }, { userName: "ada", user_name: "ada" }],
  ["an object and a record with keys", t.intersection({ a: S }, t.record(S, S)), { a: "x", b: "y" }, { a: "x", b: "y" }],
  ["a record's values to the fields that its keys take", t.intersection({ a: S }, t.record(S, t.string(t.minLength(2)))), { a: "x" }, "a: expected a length of at least 2"],
  ["a record's values an undefined at an optional field", t.intersection(t.refine(t.record(t.string()), (all: Record<string, string>) => Object.values(all).every((text) => text.length > 0)), { a: t.optional(S) }), { a: undefined }, "a: expected a value or no such key, got undefined"],
  ["an undefined that both a record and a field allow", t.intersection(t.record(t.optional(S)), { a: t.optional(S) }), { a: undefined }, { a: undefined }],
  ["an undefined in a patch of such an intersection", t.partial(t.intersection(t.record(S), { a: t.optional(S) })), { a: undefined }, { a: undefined }],
  ["a record's keys the other keys alone", t.intersection({ id: S }, t.record(t.literal("x"), N)), { id: "a", x: 1, y: 1 }, 'y: invalid key: expected "x", got a string'],
  ["a record's keys none of a transform's fields", t.intersection(renamed, t.record(t.literal("x"), N)), { user_name: "ada", x: 1 }, { userName: "ada", x: 1 }],
  // Unions
  ["an issue at a wrong tag, beside a rule on a transform", t.union({ kind: t.literal("a"), tags }, { kind: t.literal("b") }), { kind: "typo", tags: "x,y" }, 'kind: expected "a", got a string'],
  ["the first member without a later fallback", t.union({ name: S }, t.fallback({ error: S }, { error: "?" })), { name: "a", extra: 1 }, { name: "a" }],
  ["the first member without a later transform", t.union({ name: S }, t.transform({ name: S }, () => ({ extra: 2 }))), { name: "a", extra: 1 }, { name: "a" }],
  ["the first member without a fallback further down", t.union({ p: { x: N } }, { p: t.fallback({ y: S }, { y: "?" }) }), { p: { x: 1, y: 1 } }, { p: { x: 1 } }],
  ["the member that converts nothing", described({ at: DATE }, { at: S, zone: S }), { at: "2020-01-02", zone: "CET" }, { at: "2020-01-02", zone: "CET" }],
  ["the member that converts less", described({ at: [DATE, DATE] }, { at: [S, DATE], zone: S }), { at: ["2020-01-02", "2020-01-02"], zone: "CET" }, { at: ["2020-01-02", DAY], zone: "CET" }],
  ["the same where it converts a further key", described({ at: DATE }, { at: S, seen: DATE }), { at: "2020-01-02", seen: "2020-01-02" }, { at: "2020-01-02", seen: DAY }],
  ["the member with more keys where both convert", described({ id: t.convert(t.bigint(), t.toBigInt) }, { id: t.convert(N, t.toNumber), old: S }), { id: "1", old: "" }, { id: 1, old: "" }],
  ["the same within a Map", described(labelled(DATE), labelled(S)), { labels: { a: "2020-01-02" } }, { labels: new Map([["a", "2020-01-02"]]) }],
  ["the same within a union of the user's", t.union(N, described({ at: DATE }, { at: S })), { at: "2020-01-02" }, { at: "2020-01-02" }],
  ["the member that converts, if it alone passes", described({ at: DATE }, { at: S, zone: S }), { at: "2020-01-02" }, { at: DAY }],
  ["the keys of members that agree", described({ at: DATE }, { at: DATE, zone: S }), { at: "2020-01-02", zone: "CET" }, { at: DAY, zone: "CET" }],
  // Flags
  ["null around a fallback", t.nullable(t.fallback(N, 0)), null, null],
  ["an absent key around a fallback", { a: t.optional(t.fallback(N, 0)) }, {}, {}],
  ["the same through a lazy node and a union", [t.union(S, t.nullable(t.lazy(() => t.fallback(N, 0))))], [null], [null]],
  ["undefined in a patch", t.partial({ page: t.fallback(N, 1) }), { page: undefined }, { page: undefined }],
  ["no rule the null of a transform", t.refine(t.transform(S, () => null, t.nullable(S)), (s: string) => s.length > 0), "", null],
  // Promises
  ["an issue for a converter's promise", t.convert(t.partial(item), (v: unknown) => Promise.resolve(v)), { price: "" }, "expected an object, got a promise"],
  ["no further converter a promise", t.convert(paged, () => Promise.reject(new Error()), (v: object) => ({ ...v })), {}, "expected an object, got a promise"],
  ["an issue for a step's promise", t.transform(S, () => Promise.reject(new Error()), paged), "", "a step gave a promise, but transforms are synchronous"],
  ["an issue for a rule's promise", t.string(() => Promise.reject(new Error())), "", "a rule gave a promise, but rules are synchronous"],
  // Tags
  ["one issue for a wrong number as a tag", numbered, { v: 3 }, "v: expected 1 or 2, got a number"],
  ["the issues of the member that a number selects", numbered, { v: 2, a: "" }, "b: expected a string, got nothing"],
  ["one issue for a wrong boolean", tagged(t.literal(true), t.literal(false)), { v: 3 }, "v: expected true or false, got a number"],
  ["one issue beside a default tag", tagged(t.withDefault(t.literal("a"), "a"), t.literal("b")), { v: "c" }, 'v: expected "a" or "b", got a string'],
  ["one issue within an intersection", t.intersection(numbered, paged), { v: 3 }, "v: expected 1 or 2, got a number"],
  ["one issue within a union", t.union(numbered, S), { v: 3 }, "v: expected 1 or 2, got a number"],
  ["a variant's message for its tag", t.withMessage(lettered, "Choose"), { v: "" }, "v: Choose"],
  ["the same for numbers", t.withMessage(numbered, "Choose"), { v: "" }, "v: Choose"],
  ["the same within an intersection", t.withMessage(t.intersection(lettered, paged), "Choose"), {}, "v: Choose"],
  ["the message of the tags", tagged(t.withMessage(t.literal("a"), "Choose"), t.literal("b")), { v: "" }, "v: Choose"],
  ["the message of number tags", tagged(t.withMessage(t.literal(1), "Choose"), t.literal(2)), { v: "" }, "v: Choose"],
  ["the message of the tags of cases", t.variant("v", { a: { v: t.withMessage(t.literal("a"), "Choose") } }), { v: "" }, "v: Choose"],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`gives ${name}`, (build) => {
    assertEquals(outcome(build, description, input), expected);
  });
}

testEngines(
  "refuses data in which a step has spoilt the other side",
  (build) => {
    const counted = t.transform({}, () => ({ count: 1 }), { count: N });
    assertEquals(
      outcome(build, t.intersection(counted, t.record(S)), { a: "" }),
      "expected data that suits both sides of the intersection",
    );
  },
);

testEngines("gives each side the other's keys under every option", (build) => {
  const description = t.intersection(renamed, {
    page: t.convert(N, t.toNumber),
  });
  const input = { user_name: "ada", page: "1" };
  for (const unknownKeys of ["strip", "keep", "reject"] as const) {
    const { parse, is } = build(description, { unknownKeys });
    assertEquals(parse(input), { userName: "ada", page: 1 });
    assert(is(parse(input)));
  }
});

testEngines(
  "runs a step once for each place, whichever members ask",
  (build) => {
    let calls = 0;
    const id = t.transform(S, () => ++calls, N);
    const either = t.union({ a: S }, { b: S });
    const built = build(t.array(t.intersection(either, { x: id, y: id })));
    const input = { a: "", b: "", x: "", y: "" };
    assertEquals(built.parse([input, { ...input }]), [
      { ...input, x: 1, y: 2 },
      { ...input, x: 3, y: 4 },
    ]);
  },
);

testEngines("lets a node that asks for a promise have one", (build) => {
  const promise = Promise.resolve(1);
  for (const to of [t.instance(Promise), t.unknown()]) {
    assert(build(t.transform(S, () => promise, to)).parse("") === promise);
    assert(build(t.convert(to, () => promise)).parse("") === promise);
  }
});

testEngines(
  "agrees with JSON Schema where amend has replaced a fallback",
  (build) => {
    const amended = t.amend({ a: t.fallback(N, 7) }, { a: t.number(t.min(1)) });
    assertEquals(
      outcome(build, amended, {}),
      "a: expected a number, got nothing",
    );
    assertEquals(toJsonSchema(amended, { io: "input" }).required, ["a"]);
  },
);

testEngines("reads recursion through lazy and through getters", (build) => {
  const up: object = t.lazy(() => t.object({ up: t.optional(up) }));
  const recursive: object[] = [up];
  const at = (i: number) => ({
    get up() {
      return t.optional(recursive[i]);
    },
  });
  recursive.push(
    t.object(at(1)),
    t.extend(t.object({}), at(2)),
    t.partial(t.object(at(3))),
    t.pick(t.extend(t.object(at(4)), { n: N }), "up"),
    t.intersection(t.object(at(5)), t.object({})),
    t.amend(t.object(at(6)), { up: () => true }),
  );
  for (const description of recursive) {
    const built = build(description);
    assertEquals(built.parse({ up: { up: { z: 0 } } }), { up: { up: {} } });
    assertEquals(issuesOf(built, { up: { up: 1 } })[0].path, ["up", "up"]);
  }
});

testEngines("refuses a transform that is on both of its own sides", (build) => {
  const both = t.object({ k: t.optional(t.lazy(() => doubled)) });
  const doubled: object = t.transform(both, (v: unknown) => v, both);
  assertThrows(() => build(doubled), TypeError, "contain the transform itself");

  const inner = t.object({ k: t.optional(t.lazy(() => nested)) });
  const nested: object = t.transform(S, JSON.parse, inner);
  assertEquals(build(nested).parse('{ "k": "{}" }'), { k: {} });
});

testEngines(
  "does linear work where both sides of an intersection recur",
  (build) => {
    let calls = 0;
    const side = () => ({
      n: t.number(() => ++calls < 5000),
      kids: mapOf(S, t.lazy(() => tree)),
    });
    const tree: object = t.intersection(side(), side());
    const input = nest(40, (kid) => ({ n: 1, kids: new Map([["a", kid]]) }), {
      n: 1,
      kids: new Map(),
    });
    const { is, safeParse } = build(tree);
    assert(is(input) && safeParse(input).success);
  },
);

/** Runs `action` from so many frames down. */
function below<T>(frames: number, action: () => T): T {
  return frames ? [below(frames - 1, action)][0] : action();
}

testEngines("finds an input too deep from far down the call stack", (build) => {
  const ruled = (inner: object) =>
    t.refine(t.union(inner, { other: N }), () => true);
  const chain: object = ruled(ruled(
    t.variant("k", { link: { next: t.optional(t.lazy(() => chain)) } }),
  ));
  const input = nest(5000, (next) => ({ k: "link", next }), {});
  const built = build(chain);
  for (const frames of [2000, 6000]) {
    const issues = below(frames, () => issuesOf(built, input));
    assertEquals(issues.map(({ code }) => code), ["too_deep"]);
  }
  assert(!below(2000, () => built.is(input)));
});

testEngines("lets a rule's own endless recursion reach the caller", (build) => {
  const endless = (value: unknown): boolean => endless(value) && true;
  const list: object = t.object(
    { next: t.optional(t.lazy(() => list)) },
    endless,
  );
  assertThrows(() => build(list).safeParse({}), RangeError);
});

Deno.test("toJsonSchema() allows null at the root if a member's transform takes it", () => {
  const counted = t.transform(t.nullable(paged), () => 1, N);
  const { type, anyOf } = toJsonSchema(t.union(item, counted), { io: "input" });
  assertEquals(type, undefined);
  assertEquals((anyOf as Loose[])[1].type, ["object", "null"]);
});

testEngines(
  "leaves a variant's tag to the other side outside its cases",
  (build) => {
    const named = t.transform(lettered, () => ({ name: "x" }), { name: S });
    const both = build(t.intersection(named, lettered), {
      unknownKeys: "reject",
    });
    const data = both.parse({ v: "a", a: "1" });
    assertEquals(data, { name: "x", v: "a", a: "1" });
    assert(both.is(data));
  },
);

testEngines(
  "gives no united data with a key that its own guard refuses",
  (build) => {
    const passes = (d: unknown, unknownKeys: Loose, input: unknown) =>
      build(d, { unknownKeys }).safeParse(input).success;
    const emptied = { a: t.transform(t.unknown(), () => ({}), t.object({})) };
    const asItIs = t.intersection(t.fallback(t.unknown(), 1), emptied);
    assert(passes(asItIs, "keep", { a: { z: 0 } }));
    assert(!passes(asItIs, "reject", { a: { z: 0 } }));
    const added = t.transform({}, () => ({ z: 0 }), t.object({}));
    assert(passes(t.intersection(t.strict(paged), added), "strip", {}));
    assert(!passes(t.intersection(t.strict(paged), added), "keep", {}));
  },
);

testEngines(
  "gives no undefined to the rule of an intersection with unknown",
  (build) => {
    const either = t.intersection(t.optional(tags), t.unknown());
    const filled = build(t.refine(either, (list: string[]) => list.length > 0));
    assert(!filled.is(undefined));
    assert(!filled.safeParse(undefined).success);
    assert(
      !build(t.intersection({ a: t.optional(tags) }, { a: t.unknown() })).is(
        {},
      ),
    );
  },
);

testEngines("joins two intersections that share a union", (build) => {
  const either = { a: t.union(N, S) };
  const positive = t.refine(N, (n: number) => n > 0);
  const both = build(t.intersection(
    t.intersection(either, { a: N }),
    t.intersection(either, { a: positive }),
  ));
  assertEquals([1, 0, "1"].map((a) => both.is({ a })), [true, false, false]);
});

testEngines(
  "lets a fallback replace a promise that a converter has only passed on",
  (build) => {
    const text = t.convert(t.fallback(S, "none"), (value: unknown) => value);
    assertEquals(build(text).parse(Promise.resolve("x")), "none");
  },
);

testEngines(
  "takes the left default at each place where two fields meet",
  (build) => {
    const [one, two] = [t.withDefault(N, 1), t.withDefault(N, 2)];
    const both = t.intersection({ a: one, b: two }, { a: two, b: one });
    assertEquals(build(both).parse({}), { a: 1, b: 2 });
  },
);
