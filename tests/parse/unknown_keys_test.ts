import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { testEngines } from "../support/engines.ts";
import {
  array,
  exact,
  lazy,
  list,
  num,
  object,
  optional,
  record,
  ruled,
  str,
  tuple,
  union,
  unknown,
  variant,
  withRest,
} from "../support/nodes.ts";

const point = { x: num };
const either: object = union({ a: optional(lazy(() => either)), x: num }, {
  a: optional(lazy(() => either)),
  y: num,
});

const cases: [string, unknown, string, string][] = [
  [
    "arrays, tuples and records",
    [array(point), record(point)],
    '[[{"x":1},{"x":2,"z":0}],{"k":{"z":0,"x":3}}]',
    '[[{"x":1},{"x":2}],{"k":{"x":3}}]',
  ],
  ["an empty object", { a: {} }, '{"a":{"z":0}}', '{"a":{}}'],
  [
    "a variant, but for its tag",
    variant("kind", { a: point }),
    '{"kind":"a","x":1,"z":0}',
    '{"kind":"a","x":1}',
  ],
  [
    "what an exact object holds",
    exact({ a: point }),
    '{"a":{"x":1,"z":0}}',
    '{"a":{"x":1}}',
  ],
  [
    "no key that a later member describes",
    union(str, point, { x: num, y: num }, { z: str }),
    '{"x":1,"y":2,"z":0}',
    '{"x":1,"y":2}',
  ],
  [
    "nothing that a member of optional fields leaves",
    union({ mail: optional(str) }, { phone: optional(str) }),
    '{"phone":"1"}',
    '{"phone":"1"}',
  ],
  [
    "no key that another member describes further down",
    union(
      { a: array({ x: num }) },
      lazy(() => union({ a: array({ y: num }) })),
    ),
    '{"a":[{"z":0,"y":2,"x":1}],"z":0}',
    '{"a":[{"x":1,"y":2}]}',
  ],
  [
    "nothing that a member takes whole",
    union({ a: point }, { a: unknown }),
    '{"a":{"x":1,"z":0},"z":0}',
    '{"a":{"x":1,"z":0}}',
  ],
  [
    "no __proto__ that another member describes",
    union({ ["__proto__"]: point }, { ["__proto__"]: { y: num } }),
    '{"__proto__":{"x":1,"y":2,"z":0}}',
    '{"__proto__":{"x":1,"y":2}}',
  ],
  [
    "within a rest, and none of its keys",
    withRest({ a: num }, point),
    '{"k":{"x":1,"z":0},"a":1}',
    '{"a":1,"k":{"x":1}}',
  ],
  [
    "a tuple's optional and further items",
    tuple([point, point], { required: 1, rest: point }),
    '[{"x":1},{"x":2,"z":0},{"x":3,"z":0}]',
    '[{"x":1},{"x":2},{"x":3}]',
  ],
  [
    "and keeps the order of many optional fields",
    { a: num, b: optional(num), c: optional(num), d: num, e: optional(num) },
    '{"z":0,"e":5,"d":4,"b":2,"a":1}',
    '{"a":1,"b":2,"d":4,"e":5}',
  ],
  [
    "by no member whose rule refuses",
    union(ruled(object(point), () => false), { y: num }),
    '{"x":1,"y":2}',
    '{"y":2}',
  ],
  [
    "at every level of a recursion",
    list,
    '{"z":0,"next":{"next":{"z":0}}}',
    '{"next":{"next":{}}}',
  ],
  [
    "a recursive union",
    either,
    '{"a":{"x":1,"y":1},"y":2,"z":0}',
    '{"a":{"x":1,"y":1},"y":2}',
  ],
  [
    "nothing from unknown",
    { a: unknown },
    '{"a":{"z":0},"z":0}',
    '{"a":{"z":0}}',
  ],
  [
    "and keeps description order",
    { a: num, b: optional(num), c: num, d: optional(num) },
    '{"z":0,"c":3,"b":2,"a":1}',
    '{"a":1,"b":2,"c":3}',
  ],
  [
    "an undescribed __proto__",
    point,
    '{"__proto__":{"admin":true},"x":1}',
    '{"x":1}',
  ],
  [
    "within a described __proto__",
    { ["__proto__"]: point },
    '{"__proto__":{"x":1,"z":0}}',
    '{"__proto__":{"x":1}}',
  ],
  [
    "within a record's __proto__",
    record(point),
    '{"__proto__":{"x":1,"z":0}}',
    '{"__proto__":{"x":1}}',
  ],
  [
    "and adds no inherited member",
    { ["__proto__"]: optional(object({})), constructor: optional(unknown) },
    '{"z":0}',
    "{}",
  ],
];

for (const [name, description, before, after] of cases) {
  testEngines(`strips ${name}`, (build) => {
    const input = JSON.parse(before, (_, value) => Object.freeze(value));
    const data = build(description).parse(input);
    assertEquals(JSON.stringify(data), after);
    assertStrictEquals(
      Object.getPrototypeOf(data),
      Object.getPrototypeOf(input),
    );
    assertStrictEquals(
      build(description, { unknownKeys: "keep" }).parse(input),
      input,
    );
  });
}

testEngines("copies only what changes", (build) => {
  const { parse } = build({ a: array(point), b: array(point) });
  const clean = { a: [{ x: 1 }], b: [{ x: 1 }] };
  assertStrictEquals(parse(clean), clean);

  const input = { a: [{ x: 1 }], b: [{ x: 1 }, { x: 1, z: 0 }] };
  const data = parse(input) as typeof input;
  assertStrictEquals(data.a, input.a);
  assertStrictEquals(data.b[0], input.b[0]);
  assert(data.b !== input.b);
});

testEngines("keeps a key whose value is undefined", (build) => {
  const data = build({ a: optional(num), b: optional(num) }).parse({
    a: undefined,
    z: 0,
  });
  assertEquals(Object.keys(data as object), ["a"]);
});

testEngines("strips an instance whose field is a getter", (build) => {
  class Account {
    secret = "hidden";
    get x() {
      return 1;
    }
  }
  assertEquals(build(point).parse(new Account()), { x: 1 });
});

testEngines("gives rules the value before it is stripped", (build) => {
  const built = build(ruled(object(point), (value: object) => "z" in value));
  assertEquals(built.parse({ x: 1, z: 0 }), { x: 1 });
});

testEngines(
  "gives the input itself where the members together describe it",
  (build) => {
    const input = { mail: "a", phone: "1" };
    assertStrictEquals(
      build(union({ mail: str }, { phone: str })).parse(input),
      input,
    );
  },
);

testEngines("tries no further member once nothing is dropped", (build) => {
  let tries = 0;
  const { parse } = build(union(point, ruled(object({}), () => ++tries > 0)));
  parse({ x: 1 });
  assertEquals(tries, 0);
  parse({ x: 1, z: 0 });
  assert(tries > 0);
});

testEngines(
  "does not take an earlier input's unknown key for this one's",
  (build) => {
    const { parse } = build(point);
    for (const key of ["z", "toString", "__proto__"]) {
      assertEquals(parse(JSON.parse(`{"x":1,"${key}":0}`)), { x: 1 });
      const clean = { x: 1 };
      assertStrictEquals(parse(clean), clean);
      assertEquals(parse({ x: 1, other: 0 }), { x: 1 });
    }
  },
);

testEngines("strips a wide object whatever the order of its keys", (build) => {
  const names = [..."abcdefghijklmnop"];
  const objectOf = (keys: string[], value: unknown) =>
    Object.fromEntries(keys.map((key) => [key, value]));
  const { parse } = build(objectOf(names, optional(num)));
  const orders = [names, names.toReversed(), names.slice(5), names];
  for (const order of orders) {
    const clean = objectOf(order, 1);
    assertStrictEquals(parse(clean), clean);
    for (const at of [0, 3, order.length]) {
      const keys = order.toSpliced(at, 0, `unknown${at}`);
      assertEquals(parse(objectOf(keys, 1)), clean);
    }
  }
});

testEngines(
  "copies a list without running anything of the list's own",
  (build) => {
    const item = { x: 1, z: 0 };
    class Rows extends Array {}
    const lists = [
      ...["constructor", "slice", "concat"].map((key) =>
        Object.assign([item], { [key]: null })
      ),
      Rows.of(item),
    ];
    for (
      const description of [array(point), [point], union([point], array(point))]
    ) {
      for (const sent of lists) {
        const data = build(description).parse(sent);
        assertEquals(data, [{ x: 1 }]);
        assertStrictEquals(Object.getPrototypeOf(data), Array.prototype);
      }
    }
  },
);

testEngines("keeps the holes of a list that it copies", (build) => {
  const sent = Object.assign(new Array(4), { 1: { x: 1, z: 0 }, 2: undefined });
  const data = build(array(optional(object(point)))).parse(sent) as unknown[];
  assertEquals([data.length, Object.entries(data)], [4, [["1", { x: 1 }], [
    "2",
    undefined,
  ]]]);
});
