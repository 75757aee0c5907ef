import { assert, assertEquals, assertThrows } from "@std/assert";
import { is, validator } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { engines, issuesOf, outcome, testEngines } from "../support/engines.ts";
import { nest } from "../support/nodes.ts";

const size = t.transform(t.string(), (text) => text.length, t.number(t.max(3)));
const openSize = t.transform(t.string(), (text) => text.length);
const orNull = t.transform(
  t.string(),
  (text) => text || null,
  t.nullable(t.string()),
);
const orGone = t.transform(
  t.string(),
  (text) => text || undefined,
  t.optional(t.string()),
);
const filled = t.transform(
  t.optional(t.string()),
  (text) => text ?? "none",
  t.string(),
);
const filledIn = t.transform(
  t.withDefault(t.number(), 1),
  (n) => n + 1,
  t.number(),
);
const demanded = t.transform(
  t.optional(t.string()),
  (text) => text ?? t.refuse("Say something"),
);
const span = t.transform(
  t.object({ from: t.number(), to: t.number() }),
  (span) =>
    span.to < span.from
      ? t.refuse({ message: "Too early", path: ["to"] })
      : { ...span, z: 0 },
  t.object({ to: t.number() }),
);
const tags = t.fallback(t.array(t.string()), []);

const cases: [string, unknown, unknown, unknown][] = [
  ["the step's result", { size }, { size: "abc" }, { size: 3 }],
  [
    "a fault of from",
    { size },
    { size: 1 },
    "size: expected a string, got a number",
  ],
  [
    "a missing key by from",
    { size },
    {},
    "size: expected a string, got nothing",
  ],
  ["a fault of to", { size }, { size: "abcd" }, "size: expected at most 3"],
  [
    "a wrong type by to",
    t.transform(t.string(), () => "", t.number()),
    "",
    "expected a number, got a string",
  ],
  ["the result alone without to", [openSize], ["ab"], [2]],
  ["what to strips", span, { from: 1, to: 2 }, { to: 2 }],
  [
    "a refusal at its place",
    { span },
    { span: { from: 2, to: 1 } },
    "span.to: Too early",
  ],
  ["null where to allows it", { orNull }, { orNull: "" }, { orNull: null }],
  [
    "no pass to the flags of to",
    t.union(orNull, t.number()),
    null,
    "expected a number or a string, got null",
  ],
  ["no key for undefined", { orGone, a: t.number() }, { orGone: "", a: 1 }, {
    a: 1,
  }],
  [
    "a missing key although to is optional",
    { orGone },
    {},
    "orGone: expected a string, got nothing",
  ],
  ["a step for an absent key that from takes", { filled, filledIn }, {}, {
    filled: "none",
    filledIn: 2,
  }],
  ["a refusal of an absent key", { demanded }, {}, "demanded: Say something"],
  ["its own flags", { a: t.optional(size), b: t.nullable(size) }, { b: null }, {
    b: null,
  }],
  ["a default to from", { a: t.withDefault(size, "ab") }, {}, { a: 2 }],
  ["converters to from", t.convert(size, t.trim), " ab ", 2],
  [
    "its rules the result",
    t.refine(size, (n) => n > 1 || "Too small"),
    "a",
    "Too small",
  ],
  ["a chain", t.transform(size, (n) => n * 2), "ab", 4],
  [
    "a later member's step",
    t.union(t.object({ a: t.number() }), t.object({ size })),
    { a: 1, size: "ab" },
    { a: 1, size: 2 },
  ],
  ["a patch nothing", t.partial(t.object({ filled, filledIn, tags })), {}, {}],
  ["a fallback", { tags, n: t.fallback(t.number(t.min(1)), 1) }, {
    tags: [1],
    n: 0,
  }, { tags: [], n: 1 }],
  ["a fallback for an absent key", { tags }, {}, { tags: [] }],
  [
    "no fallback for what passes",
    { a: t.fallback(t.optional(size), 0), tags },
    { tags: ["a"] },
    { tags: ["a"] },
  ],
  ["a fallback for a refusal", t.fallback(size, () => 0), "abcd", 0],
];

for (const [name, description, input, expected] of cases) {
  testEngines(`gives ${name}, with steps`, (build) => {
    assertEquals(outcome(build, description, input), expected);
  });
}

testEngines(
  "has its guard check what a transform gives, and ignore a fallback",
  (build) => {
    const description = t.object({ size, orNull, tags });
    const data = { size: 1, orNull: null, tags: [] };
    for (
      const guard of [
        build(description).is,
        (input: unknown) => is(input, description),
      ]
    ) {
      assertEquals(
        [data, { ...data, size: "a" }, { ...data, tags: 1 }].map((one) =>
          guard(one)
        ),
        [true, false, false],
      );
    }
  },
);

testEngines(
  "has its guard name a transform without to, and parses all the same",
  (build) => {
    const description = t.object({ a: t.optional(t.object({ openSize })) });
    const built = build(description);
    for (
      const guard of [
        () => built.is({}),
        () => is({}, description),
        () => validator({}, description as never),
      ]
    ) {
      assertThrows(guard, TypeError, "transform at description.a.openSize");
    }
    assertEquals(built.parse({ a: { openSize: "ab" } }), {
      a: { openSize: 2 },
    });
  },
);

testEngines("gives each result its own fallback", (build) => {
  const { parse } = build(tags);
  assert(parse(1) !== parse(1));
});

testEngines("ends a recursion through steps, and a cycle", (build) => {
  const steps: object[] = [
    t.transform(
      t.object({ next: t.optional(t.lazy(() => steps[0])) }),
      () => 1,
      t.number(),
    ),
    t.fallback(t.object({ next: t.optional(t.lazy(() => steps[1])) }), {}),
  ];
  const cycle: Record<string, unknown> = {};
  cycle.next = cycle;
  for (const description of steps) {
    const built = build(description);
    assert(built.safeParse(nest(256, (next) => ({ next }), {})).success);
    assertEquals(issuesOf(built, cycle).map(({ code }) => code), ["too_deep"]);
  }
});

Deno.test("fromText() reads text for what a transform takes, and not for what it gives", () => {
  const form = t.fromText(t.schema(t.object({
    twice: t.transform(
      t.number(),
      (n) => `${n * 2}`,
      t.union(t.number(), t.string()),
    ),
    span,
    page: t.fallback(t.number(), 1),
  })));
  assertEquals(
    form.parse(new URLSearchParams("twice=2&span.from=1&span.to=2&page=x")),
    {
      twice: "4",
      span: { to: 2 },
      page: 1,
    },
  );
});

Deno.test("toJsonSchema() writes what a transform takes, or what it gives", () => {
  const description = t.object({
    size: t.refine(size, t.min(1)),
    filled,
    tags,
  });
  const list = { type: "array", items: { type: "string" } };
  for (const given of [description, engines.precompile(description)]) {
    const [input, output] = (["input", "output"] as const).map((io) =>
      toJsonSchema<unknown>(given, { io })
    );
    assertEquals([input.properties, input.required], [
      { size: { type: "string" }, filled: { type: "string" }, tags: list },
      ["size"],
    ]);
    assertEquals([output.properties, output.required], [
      {
        size: { type: "number", maximum: 3, minimum: 1 },
        filled: { type: "string" },
        tags: list,
      },
      ["size", "filled", "tags"],
    ]);
  }
  assertEquals(toJsonSchema(openSize, { io: "input" }).type, "string");
  assertThrows(
    () => toJsonSchema(openSize),
    TypeError,
    "transform without `to`",
  );
});

testEngines(
  "a union does not undo the refusal of a step that takes an empty value",
  (build) => {
    const refusing = t.transform(
      t.nullish(t.string()),
      (text) => text ?? t.refuse("Say something"),
      t.string(),
    );
    const note = build(t.object({ text: t.union(refusing, t.number()) }));
    for (const input of [{}, { text: undefined }, { text: null }]) {
      assertEquals(issuesOf(note, input)[0].message, "Say something");
    }
    const orNull = build(t.union(refusing, t.nullable(t.number())));
    assertEquals(orNull.parse(null), null);
  },
);

testEngines("takes a transform as the items of a list", (build) => {
  const length = t.transform(t.string(), (text) => text.length, t.number());
  assertEquals(build(t.array(length)).parse(["ab"]), [2]);
  assertEquals(build(t.record(length)).parse({ a: "b" }), { a: 1 });
});
