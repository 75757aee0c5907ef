import { assertEquals, assertStringIncludes } from "@std/assert";
import { testProject } from "../support/project.ts";

/** A type before and after a change that its description has to notice. */
const CHANGES: [before: string, after: string][] = [
  ['"a" | "b"', '"a" | "b" | "c"'],
  ['"a" | "b"', '"a"'],
  ['"a" | "b"', "string"],
  ['"a" | "b"', '"a" | "b" | (string & {})'],
  ['"a" | "b"', '"a" | "b" | null'],
  ['"a" | 1', '"a" | 1 | 2'],
  ['"1"', "1"],
  ["true", "boolean"],
  ["Before.Colour", "After.Colour"],
  ["Before.Level", "After.Level"],
  ["Before.Colour[]", "After.Colour[]"],
  ["Before.Colour | { a: 1 }", "After.Colour | { a: 1 }"],
  ["string", "number"],
  ["string", '"a"'],
  ["string", "unknown"],
  ["unknown", "string"],
  ["string", "string & { __brand: 1 }"],
  ["string | number", "string | number | boolean"],
  ["string | null", "string"],
  ["`#${string}`", "`#${number}`"],
  ["{ a: string }", "{ a?: string }"],
  ["{ a?: string }", "{ a: string }"],
  ["{ a?: unknown }", "{ a: unknown }"],
  ["{ constructor: unknown }", "{ constructor?: unknown }"],
  ["{ a: string }", "{ a: string; b?: number }"],
  ["{ a: string; b?: number }", "{ a: string }"],
  ["{ a: string }", "{ a: string; [key: string]: string }"],
  ["{ a: string }", "{ a: string; [Symbol.iterator]: 1 }"],
  ["{ a: string }", "{ a: string; (): void }"],
  ["{ a: string }", "Before.Private"],
  ["{ 200: string }", "{ 200: number }"],
  ["{ 200: string }", "{ 200: string; 404?: string }"],
  [
    '{ a: { b: { c: ("x" | "y")[] } } }',
    '{ a: { b: { c: ("x" | "y" | "z")[] } } }',
  ],
  ['{ k: "a" } | { k: "b" }', '{ k: "a" } | { k: "b" } | { k: "c" }'],
  ['{ k: "a" } | { k: "b" }', '{ k: "a" | "c" } | { k: "b" }'],
  ['{ k: "a" } | { k: "b" } | 0', '{ k: "a" } | { k: "b" } | { k: "c" } | 0'],
  ['{ k: "a" } | { k: "b" } | { k: "c" }', '{ k: "a" } | { k: "b" }'],
  ["{ a: 1 } | { b: 1 }", "{ a: 1 } | { b: 1; c?: 1 }"],
  ["Shared", "Shared & { more?: 1 }"],
  ["Shared", "Shared | 0"],
  ["string[]", "number[]"],
  ["string[]", "[string]"],
  ["string[]", "[string, ...string[]]"],
  ["string[]", "[...string[], string]"],
  ["[string]", "string[]"],
  ["[string]", "[string, number?]"],
  ["[string, number?]", "[string, number]"],
  ["[string, ...number[]]", "[string, ...(number | null)[]]"],
  ["[...number[], 1 | 2]", "[...number[], 1 | 2 | 3]"],
  ["Record<string, 1>", "Record<string, 1 | 2>"],
  ["Record<string, 1>", "Record<string, 1> & { a: 1 }"],
  ["Record<number, 1>", "Record<string, 1>"],
  ["Record<string, 1>", "Record<number, 1>"],
  [
    "{ [k: string]: 1 | 2; [k: `x${string}`]: 1 }",
    "{ [k: string]: 1 | 2; [k: `x${string}`]: 2 }",
  ],
  [
    "{ [k: string]: 1 | 2; [k: `x${string}`]: 1 }",
    "{ [k: string]: 1 | 2; [k: `x${string}`]: 1; [k: `y${string}`]: 2 }",
  ],
  ["Date", "RegExp"],
  ["Date", "Date | string"],
  ['Set<"a">', 'Set<"a" | "b">'],
  ["Map<string, { a: 1 }>", "Map<string, { a: 1; b?: 1 }>"],
  ["Map<string, 1>", "Map<number, 1>"],
  ["Box<{ a: 1 }> | Box<{ b: 1 }>", "Box<{ a: 1 }> | Box<{ b: 1; c?: 1 }>"],
  ["Box<{ a: 1 }> | Box<{ b: 1 }>", "Box<{ a: 1 }> | Box<{ b: 1 }, { b: 2 }>"],
];

const SHARED = `
export interface Shared { a: 1; b: 2 }
interface Box<T, Next = T> { item: T; next?: Box<Next> }
export namespace Before {
  export enum Colour { Red = "red" }
  export enum Level { Low, High }
  export class Private { a = ""; #b = 1 }
}
export namespace After {
  export enum Colour { Red = "red", Blue = "blue" }
  export enum Level { Low, High, Top }
}`;

function sourceOf(side: number) {
  const types = CHANGES.map((pair, i) =>
    `export type T${i} = { it: ${pair[side]} };`
  );
  return [...types, SHARED].join("\n");
}

testProject(
  "a description stops compiling when its type gains, loses or changes anything",
  { "types.ts": sourceOf(0) },
  async (project) => {
    const names = CHANGES.map((_, i) => `T${i}`);
    await project.succeed(
      project.command("describe", "types.ts", ...names, "--out", "out.ts"),
    );
    await project.succeed(project.deno("check", "out.ts"));

    project.write({ "types.ts": sourceOf(1) });
    const said = await project.fail(project.deno("check", "out.ts"));
    const unnoticed = CHANGES.filter((_, i) =>
      !RegExp(`Proven<T${i}(It\\d*)?> =`).test(said)
    );
    assertEquals(unnoticed, []);
    assertStringIncludes(said, 'The_type_has_changed_so_run_update<"it">');
  },
);

testProject("a description that has been edited stops compiling", {
  "a.ts": "export type A = { id: number; tags?: string[] };",
}, async (project) => {
  const text = await project.succeed(project.command("describe", "a.ts"));
  project.write({ "out.ts": text.replace('"string"', '"boolean"') });
  assertStringIncludes(
    await project.fail(project.deno("check", "out.ts")),
    '<"tags">',
  );
});

testProject("a description compiles under any strictness", {
  "a.ts":
    `export interface A { id: number; note?: string | null; any?: unknown; more?: A; pair: [1, 2?] }
    export type Maybe = A | null;`,
}, async (project) => {
  const config = JSON.parse(project.read("deno.json"));
  for (
    const compilerOptions of [{ strict: false }, {
      exactOptionalPropertyTypes: true,
    }]
  ) {
    project.write({
      "deno.json": JSON.stringify({ ...config, compilerOptions }),
    });
    await project.succeed(
      project.command("describe", "a.ts", "--out", "out.ts"),
    );
    await project.succeed(project.deno("check", "out.ts"));
  }
});
