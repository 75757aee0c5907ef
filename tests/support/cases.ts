import {
  array,
  bool,
  exact,
  json,
  keyed,
  lazy,
  list,
  literal,
  nullable,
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
} from "./nodes.ts";

class Point {
  x = 1;
  get y() {
    return 2;
  }
}

const symbol = Symbol("s");
const bare = (fields: object) => Object.assign(Object.create(null), fields);
const hidden = (key: string, value: unknown) =>
  Object.defineProperty({}, key, { value });
const own = (key: string, value: unknown) => ({ [key]: value });
const never = () => {
  throw new Error("This rule must not run");
};
const TEXTS = [
  '"',
  "'",
  "`${x}`",
  "\\",
  "\n",
  "\u2028",
  "\u2029",
  "\ud800",
  "*/",
  '"];throw 1;//',
  "",
];
const MEMBERS = [
  "constructor",
  "valueOf",
  "toString",
  "hasOwnProperty",
  "__proto__",
];
const wide = (value: unknown) =>
  Object.fromEntries([..."abcdefghijklmnop"].map((key) => [key, value]));
const reversed = (value: object) =>
  Object.fromEntries(Object.entries(value).reverse());
const loop: object = nullable(union(array(lazy(() => loop)), optional(str)));

/** A name, a description, inputs that pass and inputs that fail. */
export type Case = [string, unknown, unknown[], unknown[]];

export const cases: Case[] = [
  ["a string", str, ["", "a"], [1, null, undefined, [], {}, Object("a")]],
  ["a number", num, [0, -0, 1.5, Number.MAX_VALUE], [
    NaN,
    Infinity,
    -Infinity,
    "1",
    1n,
    null,
  ]],
  ["a boolean", bool, [true, false], [0, "true", null, undefined]],
  ["a bigint", { type: "bigint" }, [0n, 1n], [1, "1"]],
  ["a symbol", { type: "symbol" }, [symbol], ["s", {}]],
  ["null", { type: "null" }, [null], [undefined, 0, "null", {}]],
  ["an unknown field", { a: unknown }, [{ a: 1 }, { a: undefined }, {
    a: null,
  }], [{}, { b: 1 }]],
  ["an optional unknown field", { a: optional(unknown) }, [{}, { a: 1 }], [
    null,
  ]],
  [
    "an unknown field behind lazy and union",
    { a: lazy(() => union(str, unknown)) },
    [{ a: undefined }],
    [{}],
  ],
  ["literals", literal("a", 1, true, 2n, symbol), ["a", 1, true, 2n, symbol], [
    "b",
    "1",
    2,
    false,
    null,
    Symbol("s"),
  ]],
  ["literals that `===` gets wrong", literal(NaN, 0), [NaN, 0, -0], [1]],
  ["no literal at all", { a: optional(literal()) }, [{}], [{ a: 1 }, {
    a: null,
  }]],
  ["a bare array", [str, num], [["a", 1]], [[], ["a"], ["a", 1, 2], [1, "a"], {
    0: "a",
    1: 1,
    length: 2,
  }, "ab"]],
  ["a bare array of one", [str], [["a"]], [[], ["a", "b"]]],
  ["an empty bare array", [], [[]], [[1], {}]],
  ["a tuple", { type: "tuple", items: [str, optional(num)] }, [["a", 1], [
    "a",
    undefined,
  ]], [["a"]]],
  ["an array", array(num), [[], [1, 2.5]], [
    [1, "2"],
    [NaN],
    {},
    { length: 0 },
    new Uint8Array(1),
    null,
  ]],
  ["holes as undefined", array(optional(num)), [new Array(3)], [[null]]],
  ["holes where values are required", union(array(num), [num, num]), [[1]], [
    new Array(2),
  ]],
  ["a bare object", { a: str, b: num }, [{ a: "", b: 1 }, { b: 1, a: "" }, {
    z: 0,
    a: "",
    y: 0,
    b: 1,
    x: 0,
  }], [{ a: "" }, { b: 1 }, { b: "", a: "" }, { a: 1, b: 1 }]],
  ["an empty object", {}, [{}, { a: 1 }, { length: 1 }, new Date()], [
    null,
    undefined,
    [],
    () => {},
    "",
    1,
    true,
    symbol,
  ]],
  ["an object whose fields arrays and strings have", { length: num }, [{
    length: 1,
  }], [[], "a", () => {}]],
  [
    "fields named like the keys of nodes",
    { type: str, valid: bool, optional: bool, fields: num },
    [{ type: "", valid: true, optional: true, fields: 1 }],
    [{ type: "" }, undefined],
  ],
  ["fields with integer keys", { 1: str, a: num, 0: bool }, [{
    a: 1,
    0: true,
    1: "",
  }], [{ a: 1, 0: true }]],
  ["an exact object", exact({ a: str, b: optional(num) }), [{ a: "" }, {
    b: 1,
    a: "",
  }], [{ a: "", c: 1 }, { c: undefined, a: "" }]],
  ["a wide exact object", exact(wide(optional(num))), [
    {},
    wide(1),
    reversed(wide(1)),
    { p: 1, a: 1 },
  ], [{ ...wide(1), q: 1 }, { q: 1 }, { ...reversed(wide(1)), "": 1 }]],
  [
    "an exact object by its own keys",
    exact({}),
    [{}, Object.create({ a: 1 })],
    [{ a: 1 }],
  ],
  ["a record", record(num), [{}, { a: 1 }, bare({ a: 1 })], [
    { a: "1" },
    { a: undefined },
    [],
    new Map(),
    new Date(),
    new Point(),
    null,
    own("__proto__", "1"),
  ]],
  [
    "a variant",
    variant("kind", { a: { x: num }, b: exact({ y: str }), 1: {} }),
    [{ kind: "a", x: 1 }, { y: "", kind: "b" }, { kind: "1" }],
    [
      { kind: "a", y: "" },
      { kind: "b", y: "", z: 1 },
      { kind: "c" },
      { kind: 1 },
      { kind: ["a"], x: 1 },
      { kind: "constructor" },
      {},
      null,
      [],
    ],
  ],
  [
    "a variant whose cases are lazy, unions and variants",
    variant("type", {
      a: lazy(() => exact({})),
      b: union(exact({ x: num }), exact({ y: num })),
      c: variant("sub", { d: exact({}) }),
    }),
    [{ type: "a" }, { type: "b", y: 1 }, { type: "c", sub: "d" }],
    [{ type: "a", x: 1 }, { type: "b" }, { type: "c" }],
  ],
  ["a union", union(str, array(num), { a: num }), ["", [1], { a: 1 }], [
    1,
    [""],
    { a: "" },
    null,
    undefined,
  ]],
  ["a tuple with optional items", tuple([str, num, bool], { required: 1 }), [
    [""],
    ["", 1],
    ["", 1, true],
  ], [[], ["", ""], ["", undefined], ["", 1, true, 1]]],
  ["a tuple with further items", tuple([str], { rest: num }), [[""], [
    "",
    1,
    2,
  ]], [[], [1], ["", 1, ""]]],
  ["a tuple with both", tuple([str, bool], { required: 0, rest: num }), [[], [
    "",
  ], ["", true, 1]], [["", 1], ["", true, ""]]],
  ["an object with a rest", withRest({ a: str, b: optional(bool) }, num), [
    { a: "" },
    { z: 1, a: "", y: 2 },
    Object.assign(Object.create({ z: "" }), { a: "" }),
  ], [{ z: 1 }, { a: "", z: "" }, { a: "", b: 1 }, {
    a: "",
    ...own("__proto__", ""),
  }]],
  ["a wide object with a rest", withRest(wide(str), num), [{
    ...wide(""),
    z: 1,
  }, { z: 1, ...reversed(wide("")) }], [{ ...wide(""), z: "" }]],
  ["a rest in an exact object", { ...withRest({}, num), exact: true }, [{
    a: 1,
  }], [{ a: "" }]],
  [
    "a rest in a case, which its tag is no part of",
    variant("kind", { a: withRest({}, num) }),
    [{ kind: "a", b: 1 }],
    [{ kind: "a", b: "" }],
  ],
  [
    "a record's keys",
    keyed(
      union(literal("a"), ruled(str, (key: string) => key[0] === "x")),
      num,
    ),
    [{}, { a: 1, xy: 2 }],
    [{ b: 1 }, { a: "" }],
  ],
  ["a long list of literals", literal(...Array(40).keys(), "a"), [39, "a"], [
    40,
    "1",
  ]],
  [
    "objects that literals of any type tell apart",
    union(
      { v: literal(1), a: str },
      { v: literal("1", true), b: str },
      { v: literal(1, NaN), c: str },
      { d: str },
      variant("v", { x: { e: str } }),
      array(str),
      num,
    ),
    [
      { v: 1, a: "" },
      { v: true, b: "" },
      { v: NaN, c: "" },
      { v: 1, c: "" },
      { v: 1, d: "" },
      { v: "x", e: "" },
      { v: "x", d: "" },
      [],
      1,
    ],
    [
      { v: "1", a: "" },
      { v: 1, b: "" },
      { v: "x" },
      { v: 2, a: "" },
      {},
      [1],
      "",
    ],
  ],
  [
    "a tag with a rule",
    union({ v: ruled(literal(1, 2), (v: number) => v > 1) }, { v: literal(3) }),
    [{ v: 2 }, { v: 3 }],
    [{ v: 1 }],
  ],
  [
    "a case whose own tag differs",
    union(variant("k", { a: { k: literal("b") }, c: {} }), { k: literal("d") }),
    [{ k: "c" }],
    [{ k: "a" }, { k: "b" }],
  ],
  [
    "unions within unions, with rules",
    union(
      ruled(union(str, num), (v: unknown) => v !== 1),
      ruled(union(num, array(num)), (v: unknown) => v !== 2),
    ),
    ["", 1, 2, [1]],
    [true, [""]],
  ],
  [
    "more tags than are compared one by one",
    union(
      ...[..."abcdefg", 1, true, 2n].map((v, i) => ({
        v: literal(v, -i),
        n: literal(i),
      })),
    ),
    [{ v: "g", n: 6 }, { v: 2n, n: 9 }, { v: 0, n: 0 }],
    [{ v: "g", n: 0 }, { v: "1", n: 7 }, {}],
  ],
  ["an empty union", union(), [], [1, {}, undefined]],
  ["an instance", { type: "instance", of: Date }, [new Date()], [
    {},
    "2020-01-01",
    null,
    Date,
  ]],
  ["recursion", list, [{}, { next: { next: {} } }], [{ next: { next: 1 } }, {
    next: null,
  }]],
  ["any JSON", json, [null, [{ a: [1, "", null] }]], [
    undefined,
    [{ a: [1n] }],
    [new Date()],
  ]],
  ["optional without nullable", { a: optional(str) }, [{}, { a: undefined }, {
    a: "",
  }], [{ a: null }, { a: 1 }]],
  [
    "nullable without optional",
    { a: nullable(str) },
    [{ a: null }, { a: "" }],
    [{}, { a: undefined }],
  ],
  [
    "flags on containers",
    [optional(nullable(object({ a: str }))), optional(array(str))],
    [[null, undefined], [undefined, []]],
    [[{}, []], [null, null]],
  ],
  [
    "flags on a lazy node's target",
    { a: lazy(() => optional(nullable(str))) },
    [{}, { a: null }],
    [{ a: 1 }],
  ],
  [
    "flags on a lazy node and its target",
    { a: optional(lazy(() => nullable(str))) },
    [{}, { a: null }],
    [{ a: 1 }],
  ],
  [
    "flags of a union that encloses their use",
    [loop, { a: lazy(() => loop) }],
    [[[null, undefined], {}]],
    [[[1], {}]],
  ],
  ["a null member", { a: union(str, { type: "null" }) }, [{ a: null }], [{}]],
  ["a rule", ruled(num, (n: number) => n > 0), [1], [0, "1"]],
  [
    "a list of rules",
    ruled(str, [(s: string) => s > "a", (s: string) => s < "c"]),
    ["b"],
    ["a", "c"],
  ],
  ["only `true` from a rule", ruled(unknown, (result: unknown) => result), [
    true,
  ], [false, 1, "true", {}, [], null, undefined, Promise.resolve(true)]],
  [
    "no rule before the type and the parts",
    ruled(object({ a: ruled(str, never) }), never),
    [],
    [{ a: 1 }, {}, 1],
  ],
  [
    "no rule on an allowed null or undefined",
    [
      ruled(optional(nullable(str)), never),
      ruled(lazy(() => optional(nullable(str))), never),
      ruled(union(str, { type: "null" }), never),
    ],
    [[null, null, null], [undefined, undefined, null]],
    [[1, 1, 1]],
  ],
  ["no rule on an absent unknown field", { a: ruled(unknown, never) }, [], [
    {},
  ]],
  [
    "a later member after a rule has refused",
    union(ruled(object({ a: num }), () => false), { b: num }),
    [{ a: 1, b: 1 }],
    [{ a: 1 }],
  ],
  ["class instances, frozen and null-prototype objects", { x: num, y: num }, [
    new Point(),
    Object.freeze({ x: 1, y: 2 }),
    bare({ x: 1, y: 2 }),
  ], [bare({ x: 1 })]],
  ["optional fields that `for…in` does not show", { y: optional(str) }, [
    hidden("y", ""),
  ], [new Point(), hidden("y", 1)]],
  ...MEMBERS.flatMap((key): Case[] => [
    [`a field named ${key}`, own(key, unknown), [
      own(key, 1),
      bare(own(key, 1)),
    ], [{}, new Point(), Object.create(own(key, 1))]],
    [`an optional field named ${key}`, { [key]: optional(str), x: num }, [
      { x: 1 },
      new Point(),
      { [key]: "", x: 1 },
    ], [{ [key]: 1, x: 1 }]],
    [`an unknown key named ${key}`, exact({}), [], [own(key, 1)]],
    [`a tag and its key named ${key}`, variant(key, own(key, {})), [
      own(key, key),
    ], [{}, Object.create(own(key, key))]],
  ]),
  ...TEXTS.map((text): Case => [
    `${JSON.stringify(text)} as text`,
    variant(text, own(text, exact(own(text + "k", literal(text))))),
    [{ [text]: text, [text + "k"]: text }],
    [{ [text]: text, [text + "k"]: "x" }, own(text, "x")],
  ]),
];
