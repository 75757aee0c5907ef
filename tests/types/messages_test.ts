import { assertEquals, assertStringIncludes } from "@std/assert";
import { deno, mayRun, root } from "../support/process.ts";

const source = `import type { Description } from "${new URL("mod.ts", root)}";
type User = { name: string; age?: number; address: { city: string; zip: number } };
export const wrongType: Description<User> = {
  name: { type: "string" },
  age: { type: "number", optional: true },
  address: {
    city: { type: "string" },
    zip: { type: "string" },
  },
};
export const noFlag: Description<User> = {
  name: { type: "string" },
  age: { type: "number" },
  address: { city: { type: "string" }, zip: { type: "number" } },
};
export const misspelt: Description<User> = {
  name: { type: "string" },
  age: { type: "number", optional: true },
  address: {
    city: { type: "string" },
    zips: { type: "number" },
  },
};
export const listed: Description<{ role: "admin" | "user" }> = {
  role: { type: "string" },
};
`;

Deno.test({
  name: "the compiler's message for a typical mistake points at the field",
  ignore: !mayRun,
  async fn() {
    const file = await Deno.makeTempFile({ suffix: ".ts" });
    try {
      await Deno.writeTextFile(file, source);
      const { stderr } = await deno(["check", "--no-config", file]);
      const errors = stderr.split(/^TS\d+/m).slice(1);
      assertEquals(
        errors.map((error) => Number(error.match(/\.ts:(\d+):/)![1])),
        [8, 13, 21, 25],
        stderr,
      );
      assertStringIncludes(errors[0], `'"string"' is not assignable`);
      assertStringIncludes(errors[1], "'optional' is missing");
      assertStringIncludes(errors[2], "'zips' does not exist");
      assertStringIncludes(errors[3], "you write { type: 'literal', values }");
    } finally {
      await Deno.remove(file);
    }
  },
});

const BUILDERS = `import * as t from "${new URL("src/builders/mod.ts", root)}";
type User = { name: string; age: number };
const name = t.string();
const user = t.object({ name, age: t.withDefault(t.number(), 1), tags: t.array(t.object({ name })) });
`;

/** A mistake, and what the last line of the compiler's message for it has to say. */
const MISTAKES = [
  [
    "const a: t.Description<User> = t.object({ name, age: t.string() });",
    "Type 'string' is not assignable to type 'number'.",
  ],
  [
    "const b: t.Description<User> = t.object({ name });",
    "Property 'age' is missing",
  ],
  [
    "const c: t.Description<string[]> = t.array(t.number());",
    "Type 'number' is not assignable to type 'string'.",
  ],
  ["t.string(t.integer);", "Type 'string' is not assignable to type 'number'."],
  ['t.pick(user, "nmae");', `Argument of type '"nmae"' is not assignable`],
  ["t.amend(user, { nmae: t.minLength(1) });", "'nmae' does not exist"],
  ["t.object({ name: t.string });", "a builder has to be called"],
  // An editor shows a schema's type in these very words.
  [
    "const d: 0 = t.compile(user);",
    "Type 'Schema<{ name: string; age: number; tags: { name: string; }[]; }, { name: string; age?: number | undefined; tags: { name: string; }[]; }>' is",
  ],
];

Deno.test({
  name:
    "the compiler's message for a mistake with builders names the field or the two types",
  ignore: !mayRun,
  async fn() {
    const file = await Deno.makeTempFile({ suffix: ".ts" });
    try {
      await Deno.writeTextFile(
        file,
        BUILDERS + MISTAKES.map(([line]) => line).join("\n"),
      );
      const { stderr } = await deno(["check", "--no-config", file]);
      const errors = stderr.split(/^TS\d+ \[ERROR\]: (?! )/m).slice(1);
      assertEquals(errors.length, MISTAKES.length, stderr);
      MISTAKES.forEach(([line, said], i) => {
        const message = errors[i].slice(0, errors[i].indexOf(`\n${line}`));
        assertStringIncludes(message.split("\n").at(-1)!, said);
      });
    } finally {
      await Deno.remove(file);
    }
  },
});
