// The compiler's time for 200 builder schemas of ten fields, each inferred, compiled
// and parsed, beside the same in Zod. Both libraries are installed as users get them.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { median, printTable } from "./table.ts";

const SCHEMAS = 200;
const RUNS = 5;
const COMPILERS = { "TypeScript 6": "6.0.2", "TypeScript 7": "7.1.2" };

/** Each field in our words and in Zod's. `#` makes each schema's types its own. */
const FIELDS = [
  ["t.string(t.uuid)", "z.uuid()"],
  ["t.string(t.minLength(1), t.maxLength(80))", "z.string().min(1).max(80)"],
  ["t.optional(t.string(t.publicEmail))", "z.email().optional()"],
  ["t.number(t.integer, t.min(0))", "z.number().int().min(0)"],
  ["t.withDefault(t.boolean(), false)", "z.boolean().default(false)"],
  ['t.literal("a#", "b#")', 'z.enum(["a#", "b#"])'],
  ["t.array(t.string())", "z.array(z.string())"],
  ["t.nullable(t.number())", "z.number().nullable()"],
  [
    "t.object({ city#: t.string(), zip: t.string() })",
    "z.object({ city#: z.string(), zip: z.string() })",
  ],
  ["t.union(t.string(), t.number())", "z.union([z.string(), z.number()])"],
];

const LIBRARIES = [
  {
    name: "ours",
    start: 'import * as t from "@scope/tiny-validator/nodes";',
    each: `const d# = t.object({ FIELDS });
type T# = t.Infer<typeof d#>;
export const v#: T# = t.compile(d#).parse(null);`,
  },
  {
    name: "zod",
    start: 'import * as z from "zod";',
    each: `const d# = z.object({ FIELDS });
type T# = z.infer<typeof d#>;
export const v#: T# = z.compile(d#).parse(null);`,
  },
];

const folder = await Deno.makeTempDir();
const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: "utf8" });

function check(version: string, name: string) {
  const start = performance.now();
  const said = run(
    folder,
    "node",
    `node_modules/typescript-${version}/bin/tsc`,
    ...["--strict", "--noEmit", "--skipLibCheck", "--extendedDiagnostics"],
    ...["--target", "es2022", "--module", "nodenext", `${name}.mts`],
  );
  const figure = (label: string): number =>
    Number(said.match(new RegExp(`^${label}: +([\\d.]+)`, "m"))![1]);
  return {
    whole: (performance.now() - start) / 1000,
    check: figure("Check time"),
    instantiations: figure("Instantiations"),
  };
}

try {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const tarball = `${folder}/package.tgz`;
  run(
    root,
    Deno.execPath(),
    "task",
    "-q",
    "pack",
    "--allow-dirty",
    "--output",
    tarball,
  );
  fs.writeFileSync(`${folder}/package.json`, "{}");
  const compilers = Object.values(COMPILERS)
    .map((version) => `typescript-${version}@npm:typescript@${version}`);
  run(folder, "npm", "install", "--silent", tarball, "zod@4.6.7", ...compilers);

  LIBRARIES.forEach(({ name, start, each }, column) => {
    const fields = FIELDS.map((field, i) => `f${i}_#: ${field[column]}`);
    const text = each.replace("FIELDS", fields.join(", "));
    const schemas = Array.from(
      { length: SCHEMAS },
      (_, i) => text.replaceAll("#", `${i}`),
    );
    fs.writeFileSync(`${folder}/${name}.mts`, [start, ...schemas].join("\n"));
  });

  const rows = Object.entries(COMPILERS).flatMap(([compiler, version]) => {
    const runs = Array.from(
      { length: RUNS },
      () => LIBRARIES.map(({ name }) => check(version, name)),
    );
    return (["check", "whole", "instantiations"] as const).map((what) => {
      const [ours, zod] = [0, 1].map((i) =>
        median(runs.map((pair) => pair[i][what]))
      );
      const show = (value: number): string =>
        what === "instantiations" ? `${value}` : `${value.toFixed(2)} s`;
      return [compiler, what, show(ours), show(zod), (zod / ours).toFixed(2)];
    });
  });
  printTable("The compiler's cost", [
    "Compiler",
    "Measure",
    "Ours",
    "Zod",
    "Lead",
  ], rows);
} finally {
  await Deno.remove(folder, { recursive: true });
}
