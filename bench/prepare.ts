// Writes the modules that the benches need into `generated`, which git ignores.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import config from "./deno.json" with { type: "json" };
import { checkout } from "./peers/paseri.ts";
import { generateTypia } from "./peers/typia.ts";
import { deno } from "./table.ts";

const GUARDS = `export { account as small } from "../workloads/small.ts";
export { orders } from "../workloads/orders.ts";
export { track as pairs } from "../workloads/pairs.ts";
export { tree } from "../workloads/tree.ts";
export { pullRequestEventDescription as github } from "../workloads/github.ts";
`;

const folder = fileURLToPath(new URL("generated", import.meta.url));
const command = (...args: string[]) =>
  deno("run", "--quiet", "-A", "../src/cli/mod.ts", ...args);

await command(
  "describe",
  "workloads/published_types.ts",
  "Program",
  "--out",
  "generated/published.ts",
);
fs.writeFileSync(`${folder}/guards.ts`, GUARDS);
await command(
  "precompile",
  "generated/guards.ts",
  "--out",
  "generated/precompiled.ts",
);
await command("precompile", "bundles/user.ts", "--out", "generated/user.ts");
fs.writeFileSync(
  `${folder}/user_guard.ts`,
  'export { isUser as check } from "./user.ts";\n',
);
const PARSERS = [["log_in", "logIn", "LogIn"], ["plain", "plain", "Plain"], [
  "product",
  "product",
  "Product",
]];
for (const [file, name, title] of PARSERS) {
  const out = `generated/${file}.ts`;
  await command("precompile", `bundles/parse/${file}.ts`, "--out", out);
  fs.writeFileSync(
    `${folder}/${file}_parse.ts`,
    `import { ${name}Schema } from "./${file}.ts";
export const parse = (input: unknown) => ${name}Schema.safeParse(input);\n`,
  );
  fs.writeFileSync(
    `${folder}/${file}_alone.ts`,
    `export { safeParse${title} as parse } from "./${file}.ts";\n`,
  );
}
if (!fs.existsSync(`${folder}/typia/guards.ts`)) {
  generateTypia(`${folder}/typia`);
}
if (checkout) {
  const library = `${checkout}paseri-lib/src`;
  const imports = {
    ...config.imports,
    "@paseri/paseri": `${library}/index.ts`,
    "@paseri/paseri/internal": `${library}/internal/index.ts`,
    "@paseri/paseri/introspect": `${library}/introspect/index.ts`,
  };
  fs.writeFileSync(`${folder}/imports.json`, JSON.stringify({ imports }));
  await deno(
    "run",
    "--quiet",
    "-A",
    "--import-map=generated/imports.json",
    "peers/paseri_ahead.ts",
  );
}
