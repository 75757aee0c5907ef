// Publishes the package to a registry on loopback, and follows the README and the manual from there.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { docCommentsOf, examplesIn } from "./examples.ts";
import { PACKAGE, Reader } from "./reader.ts";
import { startRegistry } from "./registry.ts";

const root = path.resolve(import.meta.dirname!, "../..");
const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");

const work = Deno.env.get("WORK")!;
const registry = startRegistry(`${work}/registry`);
registry.unref();

const README = read("README.md");
const OLDEST = /Deno (\d+\.\d+\.\d+) or later/.exec(README)![1];
const CURRENT = Deno.version.deno;

/** The entry points whose values no user calls. */
const NOT_CALLED = ["./described", "./precompiled", "./cli"];

const ADD = `deno add jsr:${PACKAGE}`;

/** A reader in an empty folder, with that version of Deno. */
function readerWith(version: string): Reader {
  return new Reader(Deno.makeTempDirSync({ dir: work }), {
    PATH: `${work}/${version}/node_modules/deno:${Deno.env.get("PATH")}`,
    JSR_URL: `http://127.0.0.1:${registry.addr.port}/`,
    DENO_DIR: `${work}/${version}/cache`,
    DENO_NO_UPDATE_CHECK: "1",
    // Older versions trust a proxy's certificate only if they are told to ask the system.
    DENO_TLS_CA_STORE: "mozilla,system",
    NO_COLOR: "1",
  });
}

async function setUp(): Promise<void> {
  const reader = readerWith(CURRENT);
  for (const version of [OLDEST, CURRENT]) {
    const folder = `${work}/${version}`;
    await reader.run(`npm install --silent --prefix ${folder} deno@${version}`);
    // npm may not run the script that puts the program in its place.
    await reader.run(
      `ln -f ${folder}/node_modules/@deno/*/deno ${folder}/node_modules/deno/`,
    );
  }
  const publish = "deno publish --token none --allow-dirty --no-check";
  await reader.run(`cd ${root} && ${publish}`);
  // The page on streams uses this package.
  reader.write("mod.ts", read("tests/support/std/json.ts"));
  reader.write(
    "deno.json",
    '{ "name": "@std/json", "version": "1.1.0", "license": "MIT", "exports": { ".": "./mod.ts" } }',
  );
  await reader.run(publish);
}

await setUp();

for (const version of [OLDEST, CURRENT]) {
  const steps = examplesIn(README);

  Deno.test(`README.md on Deno ${version}, in an empty folder`, async () => {
    const reader = readerWith(version);
    assert.match(await reader.run("deno --version"), new RegExp(version));
    await reader.follow("README.md", steps);
  });

  Deno.test(`README.md on Deno ${version}, with a deno.json and then frozen`, async () => {
    const first = readerWith(version);
    first.write("deno.json", '{ "nodeModulesDir": "auto", "lock": {} }');
    await first.follow("README.md", steps);

    const second = readerWith(version);
    const config = { ...first.readJson("deno.json"), lock: { frozen: true } };
    second.write("deno.json", JSON.stringify(config));
    second.write("deno.lock", await first.run("cat deno.lock"));
    await second.follow("README.md", steps);
    assert.deepEqual(second.readJson("deno.lock"), first.readJson("deno.lock"));
  });

  Deno.test(`README.md on Deno ${version}, with jsr: and no deno.json`, async () => {
    const reader = readerWith(version);
    const withRegistry = README.replace(ADD, "true")
      .replace(new RegExp(`(?<=-A |from ")${PACKAGE}`, "g"), "jsr:$&");
    await reader.follow("README.md", examplesIn(withRegistry));
    assert.deepEqual(reader.readJson("deno.json"), {});
  });

  Deno.test(`the installed command on Deno ${version}, from outside the project`, async () => {
    const reader = readerWith(version);
    await reader.run(
      `mkdir app && cd app && ${ADD} npm:openapi-types@12.1.3`,
    );
    reader.write(
      "app/name.ts",
      `import * as t from "${PACKAGE}/nodes"; export const name = t.string((text) => text !== "");`,
    );
    const locked = await reader.run("cat app/deno.lock");
    await reader.run(`
      deno install --global -A --root . --name ours jsr:${PACKAGE}/cli
      bin/ours precompile app/name.ts --out app/name_check.ts
      bin/ours describe openapi-types Tag=OpenAPIV3.TagObject --out app/tag.ts
      bin/ours update --check app`);
    assert.equal(await reader.run("cat app/deno.lock"), locked);
    await reader.run("cd app && deno check name_check.ts tag.ts");
  });
}

for (const page of fs.globSync("docs/*.md", { cwd: root }).sort()) {
  Deno.test(page, async () => {
    const reader = readerWith(CURRENT);
    await reader.run(ADD);
    await reader.follow(page, examplesIn(read(page)));
  });
}

Deno.test("the examples in doc comments", async () => {
  const reader = readerWith(CURRENT);
  await reader.run(ADD);
  const files = fs.globSync(["mod.ts", "src/**/*.ts"], { cwd: root }).sort();
  // As one long page they are type-checked in one run. A failure shows the example's code.
  const comments = files.map((file) => docCommentsOf(read(file)));
  await reader.follow("comments", examplesIn(comments.join("\n")));
});

Deno.test("every link leads to a page, and to a heading of it", () => {
  const anchorOf = (heading: string) =>
    heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  for (const page of fs.globSync(["README.md", "docs/*.md"], { cwd: root })) {
    for (
      const [, file, anchor] of read(page).matchAll(
        /\]\(([\w./]*)#?([\w-]*)\)/g,
      )
    ) {
      const target = read(file ? path.join(path.dirname(page), file) : page);
      const anchors = target.match(/(?<=^#+ ).*/gm)?.map(anchorOf);
      assert(
        !anchor || anchors!.includes(anchor),
        `${page}: ${file}#${anchor}`,
      );
    }
  }
});

Deno.test("every exported function, rule and converter has an example", async () => {
  const { exports } = JSON.parse(read("deno.json"));
  const sources = fs.globSync("src/**/*.ts", { cwd: root }).map(read).join("");
  const documented = new Set(
    [...sources.matchAll(/@example[^]*?\n \*\/\n(?:export \w+ (\w+))?/g)].map((
      [, name],
    ) => name),
  );
  for (
    const entry of Object.keys(exports).filter((one) =>
      !NOT_CALLED.includes(one)
    )
  ) {
    const names = Object.keys(await import(path.join(root, exports[entry])));
    assert.deepEqual(names.filter((name) => !documented.has(name)), []);
  }
});
