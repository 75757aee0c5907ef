// typia checks types with code that its own compiler writes. This runs that compiler.
import { execFileSync } from "node:child_process";
import fs from "node:fs";

const PACKAGES = [
  // Later versions are built from Go modules, which have to be downloaded from elsewhere.
  "typia@12.2.1",
  "typescript@6.0.2",
  "@octokit/webhooks-types@7.6.1",
  "@types/estree@1.0.11",
];

/** For each workload: the file in `workloads` that has its type, and that type. */
const TYPES = {
  small: ["small", "Account"],
  orders: ["orders", "Orders"],
  pairs: ["pairs", "Track"],
  tree: ["tree", "Tree"],
  github: ["published_types", "PullRequestEvent"],
  estree: ["published_types", "Program"],
  webhooks: ["published_types", "WebhookEvent"],
};

/**
 * Writes two modules into `folder`: `guards.ts` exports a guard under each
 * workload's name, and `user.ts` the guard of the small mixed schema.
 */
export function generateTypia(folder: string): void {
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: folder, stdio: "inherit" });
  for (const name of ["workloads", "bundles"]) {
    fs.cpSync(new URL(`../${name}`, import.meta.url), `${folder}/${name}`, {
      recursive: true,
    });
  }
  fs.mkdirSync(`${folder}/input`, { recursive: true });
  fs.writeFileSync(`${folder}/package.json`, "{}");
  run("npm", "install", "--silent", ...PACKAGES);

  // It refuses these tags on the tuples that GitHub has them on.
  const schema = `${folder}/node_modules/@octokit/webhooks-types/schema.d.ts`;
  fs.writeFileSync(
    schema,
    fs.readFileSync(schema, "utf8").replace(/@m(in|ax)Items \d+/g, ""),
  );

  const guards = Object.entries(TYPES).map(([name, [file, type]]) =>
    `export const ${name} = typia.createIs<import("../workloads/${file}.ts").${type}>();`
  );
  fs.writeFileSync(
    `${folder}/input/guards.ts`,
    ['import typia from "typia";', ...guards].join("\n"),
  );
  fs.writeFileSync(
    `${folder}/input/user.ts`,
    `import typia from "typia";
export const check = typia.createIs<import("../bundles/user.ts").User>();`,
  );
  const compilerOptions = {
    strict: true,
    target: "esnext",
    module: "preserve",
  };
  fs.writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ compilerOptions }),
  );
  run(
    "npx",
    "typia",
    "generate",
    "--input",
    "input",
    "--output",
    ".",
    "--project",
    "tsconfig.json",
  );
}
