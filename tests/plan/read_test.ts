import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { is, validator } from "../../mod.ts";
import { engines, testEngines } from "../support/engines.ts";
import {
  array,
  lazy,
  literal,
  nest,
  num,
  optional,
  record,
  ruled,
  str,
  union,
  variant,
} from "../support/nodes.ts";

const itself: object = lazy(() => itself);
const viaArray: object = lazy(() => leftRecursive);
const leftRecursive = union(array(viaArray), viaArray);
const endless = (): object => ({ next: optional(lazy(endless)) });
const ownCase: object = variant("kind", { a: lazy(() => ownCase) });

const malformed: [unknown, string][] = [
  [undefined, "Invalid type at description"],
  ["string", "Invalid type at description"],
  [
    { user: { age: { type: "integer" } } },
    "Invalid type at description.user.age",
  ],
  [{ a: { type: "constructor" } }, "Invalid type at description.a"],
  [{ a: [str, null] }, "Invalid type at description.a.1"],
  [{ a: String }, "Invalid type at description.a"],
  [{ a: new Date() }, "Invalid type at description.a"],
  [{ a: array(undefined) }, "Invalid type at description.a.0"],
  [{ a: record(undefined) }, "Invalid type at description.a.0"],
  [{ a: { type: "tuple", items: str } }, "Invalid items at description.a"],
  [{ a: { type: "object", fields: [] } }, "Invalid fields at description.a"],
  [{ a: { type: "literal", values: "ab" } }, "Invalid values at description.a"],
  [{ a: { type: "union" } }, "Invalid of at description.a"],
  [{ a: { type: "instance", of: "Date" } }, "Invalid of at description.a"],
  [{ a: { type: "variant", cases: {} } }, "Invalid key at description.a"],
  [{ a: variant("kind", undefined) }, "Invalid cases at description.a"],
  [{ a: { type: "lazy", get: str } }, "Invalid get at description.a"],
  [{ a: lazy(() => 1) }, "Invalid type at description.a.0"],
  [{ a: ruled(str, true) }, "Invalid valid at description.a"],
  [{ a: ruled(str, [() => true, /a/]) }, "Invalid valid at description.a"],
  [{ a: itself }, "Invalid recursion at description.a"],
  [{ a: leftRecursive }, "Invalid recursion at description.a"],
  [ownCase, "Invalid recursion at description.a"],
  [
    { a: { type: "tuple", items: [str], required: 2 } },
    "Invalid required at description.a",
  ],
  [
    { a: { type: "tuple", items: [str], required: -1 } },
    "Invalid required at description.a",
  ],
  [
    { a: { type: "object", fields: {}, rest: 1 } },
    "Invalid type at description.a.rest",
  ],
  [{ a: { ...record(str), keys: null } }, "Invalid type at description.a.keys"],
];

Deno.test("a malformed description throws, naming the place, every time", () => {
  for (const [description, message] of malformed) {
    assertThrows(() => validator(1, description as never), TypeError, message);
    assertThrows(() => is(1, description as never), TypeError, message);
    for (const build of Object.values(engines)) {
      assertThrows(() => build(description), TypeError, message);
    }
  }
});

Deno.test("a description that never ends is refused in a few words", () => {
  const forking = (): object => ({ a: lazy(forking), b: lazy(forking) });
  for (const description of [endless(), forking()]) {
    const { message } = assertThrows(
      () => is(1, description as never),
      TypeError,
      "Invalid recursion at description.",
    );
    assertEquals(message.length < 250, true);
  }
});

Deno.test("a description is read once", () => {
  const get = spy(() => str);
  const shared = lazy(get);
  const description = { a: shared, b: shared, c: literal("x") };
  const input = { a: "", b: "", c: "x" };
  assertEquals(is(input, description as never), true);

  description.c.values[0] = "y";
  assertEquals(validator(input, description as never), true);
  for (const build of [engines.schema, engines.compile]) {
    assertEquals(build(description, { unknownKeys: "reject" }).is(input), true);
  }
  assertSpyCalls(get, 1);
});

testEngines("leaves the description as it is", (build) => {
  const make = () => ({
    a: variant("k", { x: { b: array(num) } }),
    c: literal(1),
  });
  const description = make();
  build(description, { unknownKeys: "reject" });
  assertEquals(description, make());
});

testEngines(
  "keeps a part apart from its use as a case or under reject",
  (build) => {
    const part = { x: num };
    const description = [part, variant("kind", { a: part })];
    const input = [{ x: 1, y: 1 }, { kind: "a", x: 1 }];
    assertEquals(
      build(description, { unknownKeys: "reject" }).is(input),
      false,
    );
    assertEquals(build(description).is(input), true);
  },
);

testEngines("reads a case that encloses its own variant", (build) => {
  const pair: object = { left: lazy(() => expression) };
  const expression = variant("op", { pair, leaf: {} });
  const { is } = build(pair, { unknownKeys: "reject" });
  assertEquals(is({ left: { op: "pair", left: { op: "leaf" } } }), true);
  assertEquals(is({ left: { op: "pair" } }), false);
});

testEngines("reads a much-shared part once", (build) => {
  const description = nest(
    60,
    (part) => ({
      a: optional(lazy(() => part)),
      b: optional(lazy(() => part)),
    }),
    {},
  );
  const input = { a: { b: {} } };
  assertStrictEquals(build(description).parse(input), input);
});
