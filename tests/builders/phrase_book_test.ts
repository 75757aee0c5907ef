import { assert, assertEquals } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { mayRun, root } from "../support/process.ts";
import { testProject } from "../support/project.ts";

/** The code in each cell of the page's tables, by row. */
const rows = !mayRun
  ? []
  : Deno.readTextFileSync(new URL("docs/from_zod_or_valibot.md", root))
    .split("\n").filter((line) => line.startsWith("| `"))
    .map((line) => line.split(" | ").map((cell) => cell.match(/`(.*?)`/)?.[1]));
const phrases = rows.filter((row) => row.length === 3);
const differing = rows.filter((row) => row.length === 2).map(([ours]) => ours);

/** The names that the rows use, and a list of the rows, in the words of the library `x`. */
const listOf = (x: string, column: number, wrap: string) =>
  `(() => {
    const [a, b] = [${x}.string(), ${x}.number()];
    const user = ${x}.object({ id: b, name: a }), pet = ${x}.object({ name: a, legs: b });
    const cat = ${x}.object({ kind: ${x}.literal("cat") }), dog = ${x}.object({ kind: ${x}.literal("dog"), a });
    return [${phrases.map((row) => `${wrap}(${row[column]})`).join(",\n")}];
  })()`;

const PROGRAM = `import * as z from "${config.scopes["./"].zod}";
import * as t from "@scope/tiny-validator/nodes";
const theirs = ${listOf("z", 0, "")};
const ours = ${listOf("t", 2, "t.compile")};
const leaves = [
  undefined, null, true, 0, 1.5, 2 ** 53, "", " x ", "x", "12", "ada@example.com", "åse@example.no",
  "ada@example", "https://example.com/a", "example.com", "2026-01-01T00:00:00+02:00",
  "123e4567-e89b-42d3-a456-426614174000", "123e4567-e89b-02d3-0456-426614174000",
  ...["image/png", "image/png;a=b", "text/plain"].map((type) => new File(["x"], "a", { type })),
];
const objects = [{}, { a: "x" }, { a: 1 }, { id: 0, name: "x" }, { id: 1, name: "x" }, { name: "x" }, { kind: "cat" }, { kind: "dog" },
  { id: 1, b: 1 }];
const inputs = [
  ...leaves, [], ["x"], ["x", 1], ["x", 1, 2], ["x", "y"], [1],
  new Set(["x"]), new Set([1]), new Map([["x", 1]]), new Map([[1, 1]]),
  ...objects.flatMap((one) => [one, { ...one, b: 1 }, { ...one, legs: 4 }, { ...one, a: "x", z: "x" }]),
];
// Only the row about that key gets it, since the page says that the others keep it.
const protoRow = ${phrases.findIndex((row) => row[2]?.includes("__proto__"))};
const withProto = [...inputs, JSON.parse('{ "b": 1, "__proto__": 1 }')];
const outcomes = (schema: { safeParse(input: unknown): { success: boolean; data?: unknown } }, row: number) =>
  (row === protoRow ? withProto : inputs).map((input) => schema.safeParse(input)).map(({ success, data }) => success && [data]);
console.log(JSON.stringify(ours.map((schema, i) => [outcomes(schema, i), outcomes(theirs[i], i)]),
  (_, value) => typeof value === "bigint" ? value + "n" : value));`;

testProject(
  "each row of the phrase book compiles, and gives Zod's data or says how it differs",
  {},
  async (project) => {
    const results = await project.run(PROGRAM);
    assert(phrases.length > 30 && results.length === phrases.length);
    phrases.forEach(([, , phrase], i) => {
      const [ours, theirs] = results[i];
      assert(
        ours.some((outcome: unknown) => outcome),
        `Nothing passes ${phrase}`,
      );
      if (!differing.includes(phrase)) assertEquals(ours, theirs, phrase);
      else {assert(
          JSON.stringify(ours) !== JSON.stringify(theirs),
          `${phrase} does not differ`,
        );}
    });
  },
);
