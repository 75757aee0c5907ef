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
