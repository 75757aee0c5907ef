import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { testRows } from "../support/described.ts";
import { testProject } from "../support/project.ts";

testRows(
  "describe takes any type that data can have",
  [],
  `type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  type Size = "auto" | (string & {}) | (number & {});
  export type Width = string | number;
  type Self = [Self?];
  export type Call = [string, ...Call[]];
  export class Ü { #n = 1 }
  class Point { x = 0 }
  export class Pair<T> { constructor(public first: T) {} }
  enum Computed { A = "a".length }
  interface Filled<T> extends Array<T> { 0: T }
  interface Tree<T> { item: T; kids: Tree<T>[] }`,
  [
    ["Date", ["new Date()"], { 'new Date("x")': "", '"2027-02-28"': "" }],
    [
      "{ brand?: string; _brand?: { id?: string } }",
      ['{ _brand: { id: "" } }'],
      { "{ _brand: { id: 1 } }": "_brand.id" },
    ],
    ["string[] & unknown[]", ['["a"]'], { "[1]": "0" }],
    ["{ l: { a: 1 }[] } & { l: { b: 1 }[] }", ["{ l: [{ a: 1, b: 1 }] }"], {
      "{ l: [{ a: 1 }] }": "l.0.b",
    }],
    ["[string, number] & unknown[]", ['["a", 1]'], { '["a"]': "" }],
    ["string[] & { 0: string }", ['["a", "b"]'], { "[]": "" }],
    ["Filled<number>", ["[1, 2]"], { "[]": "", '[1, ""]': "1" }],
    ['("left" | { expr: string }) & ("left" | { signal: string })', [
      '"left"',
      '{ expr: "", signal: "" }',
    ], { '{ expr: "" }': "signal" }],
    ['({ k: "a" } | string) & ({ n: 1 } | number)', ['{ k: "a", n: 1 }'], {
      '"a"': "",
      "1": "",
    }],
    ["{ a?: string } & { a?: { expr: string }; b: 1 }", ["{ b: 1 }"], {
      '{ a: "", b: 1 }': "a",
    }],
    ["Record<string, Json> & Record<string, Json | undefined>", [
      '{ a: [{ b: "" }, null] }',
    ], { "{ a: undefined }": "a" }],
    ['["case", ...number[], boolean]', [
      '["case", true]',
      '["case", 1, 2, true]',
    ], { '["case"]': "", '["case", 1, "", true]': "2", '["case", 1, 2]': "2" }],
    ["{ [path: string]: { get: 1 }; [extension: `x-${string}`]: any }", [
      '{ "/": { get: 1 }, "x-a": 2 }',
    ], { '{ "/": {} }': "/.get" }],
    ["{ id: boolean; [key: number]: string; [key: `n${string}`]: number }", [
      '{ id: true, 1: "", n: 1, other: 1 }',
    ], { "{ id: true, 1: 1 }": "1", "{}": "id" }],
    ["Record<PropertyKey, number>", ["{ a: 1 }"], { '{ a: "" }': "a" }],
    ['"ms" | Omit<string, "ms">', ['"ms"', '"h"'], { "{}": "" }],
    ["{ a: String; b: Number }", ['{ a: "", b: 1 }'], {
      "{ a: 1, b: 1 }": "a",
    }],
    ["{ size: Size | Width[]; width: Width | { a: Size } }", [
      "{ size: [1], width: { a: 1 } }",
    ], { "{ size: true, width: 1 }": "size" }],
    ["Call", ['["f", ["g"]]'], { '["f", []]': "1" }],
    ["Self", ["[[[]]]"], { "[[1]]": "0.0" }],
    ["[string, Set<string>] | [number]", ['["a", new Set(["b"])]', "[1]"], {
      '["a", new Set([1])]': "1.0",
    }],
    ["Ü", ["new types.Ü()"], { "{}": "" }],
    ["Point | Pair<string>", ["{ x: 1 }", 'new types.Pair("")'], {
      "new types.Pair(1)": "first",
    }],
    ["Computed", ["1"], { '"a"': "" }],
    ["Iterable<number>", ["[1]"], { '[""]': "0" }],
    ["`a${string}` & Lowercase<string>", ['"ab"'], { '"aB"': "", '"b"': "" }],
    ["{ a: string & { flavour?: 1 }; [Symbol.iterator]?: 1 }", ['{ a: "" }'], {
      "{ a: 1 }": "a",
    }],
    ["Tree<{ a: 1 }> | Tree<{ b: 1 }>", [
      "{ item: { b: 1 }, kids: [{ item: { b: 1 }, kids: [] }] }",
    ], { "{ item: { b: 1 }, kids: [1] }": "kids.0" }],
    ["Map<string, { n: number }>", ['new Map([["a", { n: 1 }]])'], {
      'new Map([["a", {}]])': "a.n",
      "{}": "",
    }],
  ],
);

testRows(
  "describe --json makes what JSON cannot carry",
  ["--json"],
  `export class Place { city = ""; since?: Date }
  export class Money { #cents = 0; add() { return this.#cents; } }`,
  [
    ["Date", ['"2027-02-28T09:30:00Z"', "new Date()"], {
      '"soon"': "",
      "1": "",
    }],
    ["bigint | null", ['"12"', "12", "null"], { '"1.5"': "" }],
    ["1n | 2", ['"1"', "2"], { "3": "" }],
    ["URL[]", ['["https://example.com/"]'], { '["example"]': "0" }],
    ["Set<Date>", ['["2027-02-28"]', "new Set([new Date()])"], {
      "[1]": "0",
      "{}": "",
    }],
    ["Map<number, bigint>", ['{ 1: "2" }', '[[1, "2"]]'], {
      "{ a: 1 }": "a",
      "[[1, true]]": "0.1",
      "[1]": "0",
    }],
    ["Place", ['{ city: "", since: "2027-02-28" }', "new types.Place()"], {
      "{}": "city",
    }],
    ["Money", ["new types.Money()"], { "{}": "" }],
  ],
);

const UNSEEN = `
declare const brand: unique symbol;
type Id = string & { readonly __brand: "id" };
export class Job<T> { #result?: T; run() { return this.#result; } }
class Secret { private key = 1; name = "" }`;

testRows("describe --trust checks all that can be seen", ["--trust"], UNSEEN, [
  ["Id | number", ['"a"', "1"], { "true": "" }],
  ["(number & { [brand]: true })[]", ["[1]"], { '[""]': "0" }],
  ["string & { entity: { id: number } }", ['""'], { "1": "" }],
  ['("a" | "b") & { kind: "letter" }', ['"a"'], { '"c"': "" }],
  ["Record<Id, number>", ["{ a: 1 }"], { '{ a: "" }': "a" }],
  ['{ n: number } & { __brand: "n" }', ["{ n: 1 }"], { "{}": "n" }],
  ["{ n: number; [brand]: 1 }", ["{ n: 1 }"], { "{}": "n" }],
  ["string[] & { __brand: 1 }", ['[""]'], { "[1]": "0" }],
  ["[1, 2] & { __brand: 1 }", ["[1, 2]"], { "[1]": "" }],
  ["Date & { __brand: 1 }", ["new Date()"], { "{}": "" }],
  ["`id-${Id}`", ['"id-1"'], { '"1"': "" }],
  ["{ done?: (() => void) | string; run(): 1 }", ["{ done() {}, run() {} }"], {
    "{ run: 1 }": "run",
  }],
  ["Job<string> | Promise<1>", ["new types.Job()", "Promise.resolve()"], {
    "{}": "",
  }],
  ["Secret", ['{ name: "" }'], { "{}": "name" }],
]);

testProject("describe says what it trusts, and what JSON cannot carry", {
  "a.ts":
    `${UNSEEN}\nexport interface A { id: Id; done(): void; job: Job<1>; at: Date }`,
}, async (project) => {
  const describe = (...flags: string[]) =>
    project.command("describe", "a.ts", "A", ...flags);
  assertStringIncludes(await project.fail(describe()), "--trust");
  const { stderr } = await describe("--trust");
  for (
    const line of [
      "A.id is the branded type Id",
      "A.done is a function",
      "A.job is the generic class Job",
      "A.at is of the type Date",
      "--json",
    ]
  ) {
    assertStringIncludes(stderr, line);
  }
  const withJson = await describe("--trust", "--json");
  assertStringIncludes(withJson.stderr, "A.job is of the type Job");
  assert(!withJson.stderr.includes("A.at"));
});

testProject("describe --json prefers a member that takes a value as it is", {
  "a.ts":
    "export type A = [Date | string, bigint | number, Set<1> | 1[], Date | number];",
}, async (project) => {
  await project.succeed(
    project.command("describe", "a.ts", "--json", "--out", "out.ts"),
  );
  const sorts = await project.run(
    `import { schema } from "@scope/tiny-validator";
    import { aDescription } from "./out.ts";
    const data = schema(aDescription).parse(["2027-02-28", 1, [1], "2027-02-28"]);
    console.log(JSON.stringify(data.map((one) => one.constructor.name)));`,
  );
  assertEquals(sorts, ["String", "Number", "Array", "Date"]);
});

function inheriting(count: number) {
  const fields = Array.from({ length: count }, (_, i) => `f${i}?: string;`);
  const leaves = fields.map((_, i) => `(Base & { type: "t${i}" })`);
  return `interface Base { ${fields.join(" ")} } export type All = ${
    leaves.join(" | ")
  };`;
}

testProject("describe writes inherited fields once", {
  "a.ts": inheriting(100),
}, async (project) => {
  await project.succeed(project.command("describe", "a.ts", "--out", "out.ts"));
  assertEquals(project.read("out.ts").match(/\bf99\b/g)!.length, 1);
  const verdicts = await project.run(
    `import { schema } from "@scope/tiny-validator";
    import { allDescription } from "./out.ts";
    console.log(JSON.stringify([{ type: "t7", f9: "" }, { type: "t7", f9: 1 }].map(schema(allDescription).is)));`,
  );
  assertEquals(verdicts, [true, false]);
});

const deep = (levels: number, open: string, close: string) =>
  `${open.repeat(levels)}1${close.repeat(levels)}`;

testRows(
  "describe writes deep types in pieces that the compiler can prove",
  [],
  "",
  [
    [deep(40, "{ a: ", " }"), [deep(40, "{ a: ", " }")]],
    [deep(30, "(0 | { a?: ", " }[])"), ["[{ a: [{}] }]"]],
    [deep(30, "Record<string, [", "]>"), ["{ a: [{}] }"]],
    [deep(20, "Map<string, Set<", ">>"), ["new Map()"]],
    [deep(20, "[...0[], ", "]"), [deep(20, "[", "]")]],
    [deep(20, '({ k: "a" } | { k: "b"; a: ', " })"), ['{ k: "a" }']],
  ],
);

testProject(
  "under --json, the member of a union that converts the least wins",
  {
    "types.ts": `export type When = { at: Date } | { at: string; zone: string };
    export type Log =
      | { kind: "a"; when: When[] }
      | { kind: "b"; ids: Set<bigint> }
      | { kind: "b"; ids: string[]; note: string };`,
  },
  async (project) => {
    await project.succeed(
      project.command("describe", "types.ts", "--json", "--out", "out.ts"),
    );
    await project.succeed(
      project.command("precompile", "out.ts", "--out", "check.ts"),
    );
    const found = await project.run(`
      import { compile, schema } from "@scope/tiny-validator";
      import { logSchema } from "./check.ts";
      import { logDescription } from "./out.ts";
      const inputs = [
        { kind: "a", when: [{ at: "2020-01-02", zone: "CET" }, { at: "2020-01-02" }] },
        { kind: "b", ids: ["1"], note: "" },
      ];
      const engines = [schema(logDescription), compile(logDescription), logSchema];
      console.log(JSON.stringify(engines.map(({ parse }) => inputs.map(parse))));`);
    const when = [{ at: "2020-01-02", zone: "CET" }, {
      at: "2020-01-02T00:00:00.000Z",
    }];
    assertEquals(
      found,
      Array(3).fill([{ kind: "a", when }, { kind: "b", ids: ["1"], note: "" }]),
    );
  },
);
