// The start of an application that defines 200 schemas and uses one: the time from loading its
// bundle to the end of the first parse, in new processes.
import fs from "node:fs";
import { checkout } from "./peers/paseri.ts";
import { printStarts } from "./starts.ts";
import { deno } from "./table.ts";

const SCHEMAS = 200;
const STARTS = 21;

/** A schema for the input of `first_check.ts`. `#` gives each a field of its own. */
const OURS = `t.object({
  id: t.number(t.integer, t.min(0)),
  name: t.string(t.minLength(1), t.maxLength(80)),
  role: t.literal("admin", "user"),
  email: t.nullable(t.string(t.email)),
  tags: t.array(t.string(t.minLength(1))),
  active: t.boolean(),
  login: t.object({ kind: t.string(), id: t.number() }),
  note#: t.optional(t.string()),
})`;

const VALIBOT = `v.object({
  id: v.pipe(v.number(), v.integer(), v.minValue(0)),
  name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
  role: v.picklist(["admin", "user"]),
  email: v.nullable(v.pipe(v.string(), v.email())),
  tags: v.array(v.pipe(v.string(), v.minLength(1))),
  active: v.boolean(),
  login: v.object({ kind: v.string(), id: v.number() }),
  note#: v.optional(v.string()),
})`;

const ZOD = `z.object({
  id: z.int().min(0),
  name: z.string().min(1).max(80),
  role: z.enum(["admin", "user"]),
  email: z.email().nullable(),
  tags: z.array(z.string().min(1)),
  active: z.boolean(),
  login: z.object({ kind: z.string(), id: z.number() }),
  note#: z.string().optional(),
})`;

const PASERI = `p.object({
  id: p.number().int().gte(0),
  name: p.string().min(1).max(80),
  role: p.enum("admin", "user"),
  email: p.string().email().nullable(),
  tags: p.array(p.string().min(1)),
  active: p.boolean(),
  login: p.object({ kind: p.string(), id: p.number() }),
  note#: p.string().optional(),
}).strip()`;

const numbers = Array.from({ length: SCHEMAS }, (_, i) => i);
const folder = new URL("generated/", import.meta.url);

/** Writes a module that exports all the schemas, and a `check` that uses the first. */
function write(
  name: string,
  imports: string,
  schema: string,
  check = "s0.safeParse(input).success",
): string {
  const lines = [
    `import ${imports};`,
    ...numbers.map((i) =>
      `export const s${i} = ${schema.replaceAll("#", `${i}`)};`
    ),
    `export const check = (input: unknown) => ${check};`,
  ];
  fs.writeFileSync(new URL(`application_${name}.ts`, folder), lines.join("\n"));
  return `generated/application_${name}.ts`;
}

const NODES = '* as t from "../../src/builders/mod.ts"';
const walked = write("schema", NODES, `t.schema(${OURS})`);
await deno(
  ...["run", "--quiet", "-A", "../src/cli/mod.ts", "precompile", walked],
  ...["--out", "generated/application_written.ts"],
);

await printStarts(`An application with ${SCHEMAS} schemas`, STARTS, {
  "Ours, `schema`": walked,
  "Ours, `compile`": write("compile", NODES, `t.compile(${OURS})`),
  "Ours, precompiled": write(
    "precompiled",
    '* as written from "./application_written.ts"',
    "written.s#Schema",
  ),
  "Valibot": write(
    "valibot",
    '* as v from "valibot"',
    VALIBOT,
    "v.safeParse(s0, input).success",
  ),
  "Zod": write("zod", '* as z from "zod"', ZOD),
  ...checkout && {
    Paseri: write(
      "paseri",
      `* as p from "${checkout}paseri-lib/src/index.ts"`,
      PASERI,
      "s0.safeParse(input).ok",
    ),
  },
});
