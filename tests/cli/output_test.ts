import { assertEquals, assertStringIncludes } from "@std/assert";
import { testProject } from "../support/project.ts";

const SOURCE = 'export const name = { type: "string" } as const;';

testProject("a command writes, checks and replaces only its own file", {
  "a.ts": SOURCE,
  "mine.ts": "// Mine",
}, async (project) => {
  const run = (out: string, ...more: string[]) =>
    project.command("precompile", "a.ts", "--out", out, ...more);
  assertStringIncludes(
    await project.fail(run("out.ts", "--check")),
    "out.ts is missing",
  );
  await project.succeed(run("out.ts"));
  const first = project.read("out.ts");
  assertEquals(
    await project.succeed(project.command("precompile", "a.ts")),
    first,
  );

  project.write({ "out.ts": first.replaceAll("\n", "\r\n") });
  await project.succeed(run("out.ts", "--check"));
  project.write({
    "out.ts": first,
    "a.ts": SOURCE.replace("string", "number"),
  });
  assertStringIncludes(
    await project.fail(run("out.ts", "--check")),
    "out of date",
  );
  assertStringIncludes(
    await project.fail(run("out.ts", "nothing")),
    "no such export",
  );
  assertEquals(project.read("out.ts"), first);
  await project.succeed(run("out.ts"));
  assertStringIncludes(project.read("out.ts"), "Number.isFinite");

  assertStringIncludes(await project.fail(run("mine.ts")), "did not write it");
  assertEquals(project.read("mine.ts"), "// Mine");
  assertStringIncludes(await project.fail(run("mine.ts/out.ts")), "Cannot use");
});

testProject(
  "a command explains its use",
  { "a.ts": SOURCE },
  async (project) => {
    assertStringIncludes(
      await project.succeed(project.command("--help")),
      "precompile FILE",
    );
    assertStringIncludes(
      await project.succeed(project.command("describe", "--help")),
      "--use FILE",
    );
    for (
      const args of [[], ["explain"], ["describe"], [
        "precompile",
        "a.ts",
        "--meta",
      ], ["describe", "a.ts", "--check"]]
    ) {
      assertStringIncludes(
        await project.fail(project.command(...args), 2),
        "Usage:",
      );
    }
    assertStringIncludes(
      await project.fail(project.command("describe", "b.ts")),
      "no such file",
    );
  },
);

testProject(
  "a command writes through links, keeps a mode, and refuses what is no module",
  {
    "a.ts": SOURCE,
    "deep/er/keep.txt": "",
  },
  async (project) => {
    const run = (out: string) =>
      project.command("precompile", "a.ts", "--out", out);
    const shell = (line: string) =>
      new Deno.Command("sh", { args: ["-c", line], cwd: project.folder })
        .output();
    await shell(
      "ln -s deep/er linked; ln -s deep/target.ts dangling.ts; mkfifo pipe.ts",
    );
    for (const out of ["linked/out.ts", "dangling.ts"]) {
      await project.succeed(
        run(out),
      );
    }
    assertStringIncludes(project.read("deep/er/out.ts"), 'from "../../a.ts"');
    assertStringIncludes(project.read("deep/target.ts"), 'from "../a.ts"');

    Deno.chmodSync(project.path("deep/target.ts"), 0o400);
    project.write({ "a.ts": SOURCE.replace("string", "number") });
    await project.succeed(run("dangling.ts"));
    assertStringIncludes(project.read("dangling.ts"), "Number.isFinite");
    assertEquals(
      Deno.statSync(project.path("deep/target.ts")).mode! & 0o777,
      0o400,
    );

    assertStringIncludes(
      await project.fail(run("pipe.ts")),
      "no ordinary file",
    );
    assertStringIncludes(
      await project.fail(run("c.cjs"), 2),
      "Cannot write c.cjs",
    );
  },
);

const STYLES: [options: object, specifier: string][] = [
  [{ compilerOptions: { module: "nodenext" } }, "./money.js"],
  [
    { compilerOptions: { module: "esnext", moduleResolution: "bundler" } },
    "./money",
  ],
  [{ extends: "./rewrites.json" }, "./money.ts"],
  [{ files: [], references: [{ path: "./rewrites.json" }] }, "./money.ts"],
];

testProject("the parsed options decide how a value is imported", {
  "app/package.json": "{}",
  "app/rewrites.json":
    '{ "compilerOptions": { "module": "nodenext", "rewriteRelativeImportExtensions": true } }',
  "app/money.ts":
    'export class Money { #cents = 0 } export const price = { type: "instance", of: Money };',
}, async (project) => {
  for (const [config, specifier] of STYLES) {
    project.write({ "app/tsconfig.json": JSON.stringify(config) });
    for (const command of ["describe", "precompile"]) {
      await project.succeed(
        project.command(command, "app/money.ts", "--out", `app/${command}.ts`),
      );
      assertStringIncludes(
        project.read(`app/${command}.ts`),
        ` } from "${specifier}";\n\n`,
      );
    }
  }
});

testProject("describe imports no value that only the compiler can find", {
  "app/package.json": "{}",
  "app/tsconfig.json":
    '{ "compilerOptions": { "module": "nodenext", "paths": { "~/*": ["./*.ts"] } } }',
  "app/money.ts": "export class Money { #cents = 0 }",
  "app/declared.d.ts":
    'export declare enum State { On = "on" } export declare class Point { x: number }',
  "app/a.ts":
    `import type { Money } from "~/money"; import type { Point, State } from "./declared.js";
    export type A = [Money, State, Point];`,
}, async (project) => {
  const text = await project.succeed(project.command("describe", "app/a.ts"));
  assertEquals(text.match(/^import \{.*"[~.].*/gm), [
    'import { Money } from "./app/money.js";',
  ]);
});

testProject(
  "a command says so when it replaces what came from another source",
  {
    "order.ts": "export type Order = 1;",
    "user.ts": "export type User = 2;",
  },
  async (project) => {
    const said = async (file: string) =>
      (await project.command("describe", file, "--out", "d.ts")).stderr;
    assertEquals(await said("order.ts"), "");
    assertEquals(
      await said("user.ts"),
      'This replaces what "describe ./order.ts" had written to d.ts.\n',
    );
  },
);

testProject("the output imports the library as its project does", {
  "a.ts": `${SOURCE} export type A = 1;`,
  "plain/deno.json": "{}",
  "alias/deno.json":
    '{ "imports": { "tv": "jsr:@scope/tiny-validator@^0.1" } }',
  "node/package.json": "{}",
}, async (project) => {
  const specifiers = {
    ".": "@scope/tiny-validator",
    plain: "jsr:@scope/tiny-validator",
    alias: "jsr:@scope/tiny-validator@^0.1",
  };
  for (const command of ["describe", "precompile"]) {
    const write = (folder: string) =>
      project.command(command, "a.ts", "--out", `${folder}/${command}.ts`);
    for (const [folder, specifier] of Object.entries(specifiers)) {
      await project.succeed(write(folder));
      assertStringIncludes(
        project.read(`${folder}/${command}.ts`),
        `from "${specifier}";`,
      );
    }
    assertStringIncludes(
      (await write("node")).stderr,
      "Add it to the dependencies",
    );
  }
});

testProject(
  "the commands work from outside a project, and leave its frozen lockfile alone",
  {
    "app/deno.json":
      '{ "imports": { "word": "./word.ts" }, "lock": { "path": "my.lock", "frozen": true } }',
    "app/my.lock": '{ "version": "5" }',
    "app/word.ts": 'export const word = "hello";',
    "app/a.ts": `import { word } from "word";
    export const greeting = { type: "literal", values: [word] };
    export type Greeting = typeof word | Buffer;`,
    "app/a.yaml": "hello",
  },
  async (project) => {
    assertStringIncludes(
      await project.succeed(project.command("precompile", "app/a.ts")),
      '"hello"',
    );
    await project.succeed(
      project.command("validate", "app/a.ts", "Greeting", "app/a.yaml"),
    );
    assertEquals(project.read("app/my.lock"), '{ "version": "5" }');
  },
);
