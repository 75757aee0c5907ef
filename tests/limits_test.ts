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

const throughLayers: object = nest(
  9,
  (inner) => lazy(() => union(num, inner)),
  {
    next: optional(lazy(() => throughLayers)),
  },
) as object;
const always = (node: object) => ruled(node, () => true);
const throughRules: object = nest(
  4,
  (inner) => always(union(inner, { other: num })),
  {
    next: optional(lazy(() => throughRules)),
  },
) as object;
const converting: object = union({ other: num }, {
  n: { ...num, optional: true, default: 1 },
  next: optional(lazy(() => converting)),
});

const ruledAndFilled: object = nest(
  3,
  (inner) => always(union(inner, { other: num })),
  always({
    type: "object",
    fields: {
      n: { ...num, optional: true, default: 1 },
      next: optional(always(lazy(() => ruledAndFilled))),
    },
  }),
) as object;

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
  ["eight layers of unions", throughLayers, (next) => ({ next, extra: 1 }), {}],
  [
    "three layers of unions with rules",
    throughRules,
    (next) => ({ next, extra: 1 }),
    {},
  ],
  ["unions that convert", converting, (next) => ({ next }), {}],
  [
    "unions and a lazy node with rules, and a default",
    ruledAndFilled,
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

testEngines("reports a fault under many layers of unions", (build) => {
  const expression: object = union(
    str,
    lazy(() =>
      union({ not: lazy(() => expression) }, { neg: lazy(() => expression) })
    ),
  );
  assertEquals(
    issuesOf(build(expression), nest(501, (not) => ({ not }), 1)).length,
    1,
  );
  for (const description of [throughLayers, throughRules]) {
    const input = nest(512, (next) => ({ next }), { next: "" });
    assertEquals(
      issuesOf(build(description), input).map(({ path }) => path.length),
      [512],
    );
  }
});

testEngines(
  "allows fewer levels where many unions with rules stand between two",
  (build) => {
    const layered: object = nest(
      20,
      (inner) => always(union(inner, { other: num })),
      {
        next: optional(lazy(() => layered)),
      },
    ) as object;
    const input = (levels: number) =>
      nest(levels, (next) => ({ next, extra: 1 }), {});
    const built = build(layered);
    assert(built.safeParse(input(102)).success);
    assertEquals(
      issuesOf(built, input(500))[0].message,
      "expected at most 102 levels of nesting, got more or a cycle",
    );
  },
);

testEngines(
  "finds an input too deep only in a member that its tags allow",
  (build) => {
    const built = build(
      union({ list, v: literal(1), w: literal(1) }, { v: literal(1, 2) }, {
        v: literal(3),
      }),
    );
    const deep = nest(600, (next) => ({ next }), {});
    assertEquals([1, 2].map((w) => built.is({ list: deep, v: 1, w })), [
      false,
      true,
    ]);
  },
);

testEngines(
  "passes where only a later member finds the input too deep",
  (build) => {
    const input = { a: 1, next: nest(600, (next) => ({ next }), {}) };
    assertEquals(build(union({ a: num }, list)).parse(input), { a: 1 });
  },
);

testEngines("reads thousands of types that refer to one another", (build) => {
  const COUNT = 2000;
  const types: object[] = Array.from({ length: COUNT }, (_, i) => ({
    a: array(union(str, lazy(() => types[(i + 1) % COUNT]))),
    b: optional(lazy(() => types[(i * 7) % COUNT])),
  }));
  const built = build(types[0]);
  assertEquals(built.parse({ a: ["", { a: [], z: 0 }] }), {
    a: ["", { a: [] }],
  });
  assertEquals(issuesOf(built, { a: [{ a: [1] }] })[0].path, ["a", 0, "a", 0]);
});

testEngines(
  "limits the depth under a description that is thousands deep",
  (build) => {
    const built = build(
      nest(5000, (a) => optional({ type: "object", fields: { a } }), str),
    );
    assert(built.is(nest(512, (a) => ({ a }), {})));
    assertEquals(issuesOf(built, nest(4000, (a) => ({ a }), {})), TOO_DEEP);
  },
);

testEngines("reads a chain of thousands of unions", (build) => {
  let kind = 0;
  const built = build(
    nest(2500, (inner) => union(inner, literal(++kind)), str),
  );
  assertEquals(["", 1, 2499, 2500].map(built.is), [true, true, true, false]);
});

/** Descriptions that grow by one step, with inputs on which naive work doubles at each. */
const doubling: [
  string,
  (inner: unknown, leaf: object, step: number) => object,
  (steps: number) => unknown,
][] = [
  [
    "a chain of unions",
    (inner, x, kind) => union(inner, { kind: literal(kind), x }),
    () => ({ kind: 1, x: "1" }),
  ],
  [
    "members that share a field",
    (c, n) => union({ c, a: n }, { c, b: n }),
    (steps) => nest(steps + 1, (c) => ({ c, b: 1 }), 1),
  ],
  [
    "members that both pass",
    (c, n) => union({ c, a: n }, { c, b: n }),
    (steps) => nest(steps + 1, (c) => ({ c, a: 1, b: 1, z: 0 }), 1),
  ],
  [
    "members that both fail",
    (c, n) => union({ a: n, c }, { b: n, c }),
    (steps) => nest(steps + 1, (c) => ({ c, a: 1, b: 1 }), ""),
  ],
  [
    "members that convert",
    (c, n) => union({ c, a: n }, { c, b: { ...n, default: 1 } }),
    (steps) => nest(steps + 1, (c) => ({ c }), 1),
  ],
  [
    "JSON to a depth",
    (inner, n) => union(str, n, array(inner), record(inner)),
    () => Array(10).fill({ a: 1 }),
  ],
  [
    "one union under two rules",
    (inner) => union(always(lazy(() => inner)), always(lazy(() => inner))),
    () => -1,
  ],
  [
    "cases that share an object",
    (inner) => variant("kind", { a: inner, b: inner }),
    () => ({ kind: "b" }),
  ],
];

for (const [name, grow, input] of doubling) {
  testEngines(`does polynomial work on ${name}`, (build) => {
    let checks = 0;
    const counted = ruled(num, (n: number) => {
      assert(++checks < 50_000, "The work is exponential");
      return n > 0;
    });
    let step = 0;
    const built = build(
      nest(41, (inner) => grow(inner, counted, ++step), counted),
    );
    const result = built.safeParse(input(40));
    assertEquals(
      built.is(result.success ? result.data : input(40)),
      result.success,
    );
  });
}

testEngines("strips overlapping unions in linear time", (build) => {
  let reads = 0;
  const either: object = union(
    { next: optional(lazy(() => either)), a: num },
    { next: optional(lazy(() => twin)), b: num },
  );
  const twin: object = union(
    { next: optional(lazy(() => twin)), b: num },
    { next: optional(lazy(() => either)), a: num },
  );
  const [few, many] = [100, 400].map((levels) => {
    const level = (next: unknown) => ({
      get next() {
        reads++;
        return next;
      },
      a: 1,
      b: 1,
      z: 0,
    });
    reads = 0;
    build(either).parse(nest(levels, level, { a: 1 }));
    return reads;
  });
  assert(many <= few * 4.2, `${few} reads grew to ${many}`);
});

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
    assertEquals(stdout.trim().split("\n"), [
      ...results,
      ...results,
      ...results,
    ], stderr);
  },
});
