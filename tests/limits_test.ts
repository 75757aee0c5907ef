import { assert, assertEquals } from "@std/assert";
import { issuesOf, testEngines } from "./support/engines.ts";
import {
  array,
  exact,
  json,
  lazy,
  list,
  literal,
  nest,
  num,
  optional,
  record,
  ruled,
  str,
  union,
  variant,
} from "./support/nodes.ts";
import { deno, mayRun } from "./support/process.ts";

const TOO_DEEP = [{
  code: "too_deep" as const,
  path: [],
  message: "expected at most 512 levels of nesting, got more or a cycle",
}];

const arrays: object = array(lazy(() => arrays));
const records: object = record(lazy(() => records));
const tuples: object = union([], [lazy(() => tuples)]);
const tagged: object = variant("kind", {
  end: {},
  link: { next: lazy(() => tagged) },
});
const withFallback: object = union({ next: lazy(() => withFallback) }, {});
const ownKeys: object = { constructor: optional(lazy(() => ownKeys)) };

const shapes: [string, object, (inner: unknown) => unknown, unknown][] = [
  ["objects", list, (next) => ({ next, extra: 1 }), {}],
  ["arrays", arrays, (inner) => [inner], []],
  ["records", records, (a) => ({ a }), {}],
  ["tuples", tuples, (inner) => [inner], []],
  ["variants", tagged, (next) => ({ kind: "link", next }), { kind: "end" }],
  ["JSON values", json, (inner) => [inner], { a: 1 }],
  [
    "unions with a member that stops early",
    withFallback,
    (next) => ({ next, extra: 1 }),
    {},
  ],
  ["inherited names", ownKeys, (constructor) => ({ constructor }), {}],
];

for (const [name, description, wrap, innermost] of shapes) {
  testEngines(`passes 512 levels of ${name}, and no more`, (build) => {
    const built = build(description);
    const inside = nest(512, wrap, innermost);
    assert(built.is(inside));
    assert(built.is(built.parse(inside)));
    for (const levels of [513, 100_000]) {
      const input = nest(levels, wrap, innermost);
      assertEquals(built.is(input), false);
      assertEquals(issuesOf(built, input), TOO_DEEP);
    }
  });
}

testEngines("reports a fault at the deepest level allowed", (build) => {
  const issues = issuesOf(
    build(list),
    nest(512, (next) => ({ next }), { next: 1 }),
  );
  assertEquals(issues.map(({ path }) => path), [Array(512).fill("next")]);
});

testEngines(
  "refuses a cycle, even where a later member would pass",
  (build) => {
    const fork: object = union(
      { a: lazy(() => fork), b: lazy(() => fork) },
      {},
    );
    const input: Record<string, unknown> = {};
    input.a = input.b = input.next = input;
    for (const description of [list, json, fork]) {
      assertEquals(build(description).is(input), false);
      assertEquals(issuesOf(build(description), input), TOO_DEEP);
    }
  },
);

testEngines(
  "passes a shared value, and measures it at each of its depths",
  (build) => {
    const shared = nest(300, (next) => ({ next }), {});
    const built = build(array(withFallback));
    assert(built.is([shared, shared]));
    assertEquals(
      issuesOf(built, [shared, nest(300, (next) => ({ next }), shared)]),
      TOO_DEEP,
    );
  },
);

testEngines("has no depth limit without recursion", (build) => {
  assert(
    build(nest(600, (a) => ({ a }), str)).safeParse(
      nest(600, (a) => ({ a }), ""),
    ).success,
  );
});

testEngines("does linear work on a recursive union without a tag", (build) => {
  let checks = 0;
  const counted = ruled(num, () => ++checks < 1e6);
  const member = (op: string) => ({
    n: counted,
    inner: optional(lazy(() => expression)),
    op: literal(op),
  });
  const expression: object = union(member("+"), member("-"), member("*"));
  const built = build(expression);

  for (const op of ["*", "?"]) {
    const [few, many] = [100, 400].map((levels) => {
      checks = 0;
      const input = nest(
        levels,
        (inner) => ({ n: 1, inner, op: "*", extra: 1 }),
        { n: 1, op },
      );
      assertEquals(built.safeParse(input).success, op === "*");
      return checks;
    });
    assert(many <= few * 4.2, `${few} checks grew to ${many}`);
  }
});

testEngines("reports in linear time under recursion", (build) => {
  let checks = 0;
  const nested: object = union(
    ruled(num, () => ++checks > 0),
    array(lazy(() => nested)),
  );
  const input = nest(500, (inner) => [inner], [...Array(1000).fill(1), ""]);
  assertEquals(issuesOf(build(nested), input).length, 1);
  assert(checks <= 3000, `${checks} checks`);
});

testEngines("takes thousands of described fields", (build) => {
  const keys = Array.from({ length: 5000 }, (_, i) => `field${i}`);
  const all = (value: unknown) =>
    Object.fromEntries(keys.map((key) => [key, value]));
  assertEquals(
    build(all({ a: num })).parse({ ...all({ a: 1, b: 1 }), extra: 1 }),
    all({ a: 1 }),
  );
  assertEquals(issuesOf(build(exact(all(num))), all("")).length, 100);

  for (const count of [98, 5000]) {
    const fields = keys.slice(0, count).map((key) => [key, optional(num)]);
    const deep: object = {
      next: optional(lazy(() => deep)),
      ...Object.fromEntries(fields),
    };
    assert(
      build(deep).safeParse(nest(512, (next) => ({ next }), { extra: 1 }))
        .success,
    );
  }
});

Deno.test({
  name: "huge input gets a clear result under a 256 MB heap",
  ignore: !mayRun,
  async fn() {
    const { stdout, stderr } = await deno([
      "run",
      "--v8-flags=--max-old-space-size=256",
      "tests/support/huge_inputs.ts",
    ]);
    const results = [
      "1 too_deep",
      "1 too_deep",
      "100 invalid_type",
      "100 invalid_type",
      "100 invalid_type",
      "100 missing_key",
    ];
    assertEquals(stdout.trim().split("\n"), [...results, ...results], stderr);
  },
});
