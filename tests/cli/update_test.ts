import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { root } from "../support/process.ts";
import { type Project, testProject } from "../support/project.ts";

const WORKSPACE = {
  "shared/deno.json": '{ "name": "@app/shared", "exports": "./mod.ts" }',
  "shared/mod.ts": 'export type State = "open" | "paid";',
  "api/deno.json": "{}",
  "api/order.ts":
    'import type { State } from "@app/shared"; export interface Order { state: State; at: Date }',
};

const DESCRIBE_ORDER = [
  "describe",
  "api/order.ts",
  "--json",
  "--out",
  "api/gen/z.ts",
];

/** Makes a Deno workspace with a description, and a module that is precompiled from it. */
async function writeOrder(project: Project) {
  const config = {
    ...JSON.parse(project.read("deno.json")),
    workspace: ["./shared", "./api"],
  };
  project.write({ "deno.json": JSON.stringify(config) });
  await project.succeed(
    project.command(
      ...DESCRIBE_ORDER,
    ),
  );
  await project.succeed(
    project.command("precompile", "api/gen/z.ts", "--out", "api/gen/a.ts"),
  );
}

const stampOf = (project: Project, name: string) =>
  Deno.statSync(project.path(name)).mtime!.getTime();

testProject(
  "update writes what is stale in a workspace, sources first",
  WORKSPACE,
  async (project) => {
    await writeOrder(project);
    await project.succeed(
      project.command(
        "describe",
        "shared/mod.ts",
        "Count=1 | 2",
        "--out",
        "count.ts",
      ),
    );
    await project.succeed(project.command("update", "--check"));
    const untouched = stampOf(project, "count.ts");

    project.write({
      "shared/mod.ts": 'export type State = "open" | "paid" | "late";',
    });
    assertStringIncludes(
      await project.fail(project.command("update", "--check")),
      "api/gen/z.ts is out of date",
    );
    assert(!project.read("api/gen/z.ts").includes("late"));
    const { code, stderr } = await project.command("update");
    assertEquals([code, stderr], [
      0,
      "Wrote api/gen/z.ts\nWrote api/gen/a.ts\n",
    ]);
    assertEquals(stampOf(project, "count.ts"), untouched);
    await project.succeed(
      project.command(
        ...DESCRIBE_ORDER,
        "--check",
      ),
    );
    const verdict = await project.run(`import { isOrder } from "./api/gen/a.ts";
    console.log(isOrder({ state: "late", at: new Date() }));`);
    assertEquals(verdict, true);
  },
);

testProject(
  "update --watch writes each change, and outlives a fault",
  WORKSPACE,
  async (project) => {
    await writeOrder(project);
    await using watch = project.start("update", "--watch");
    await watch.hear("Watching");
    project.write({ "shared/mod.ts": "export type State = ;" });
    await watch.hear("Cannot update api/gen/z.ts");
    for (const state of ["late", "lost"]) {
      project.write({
        [`shared/${state}/mod.ts`]: `export type State = "${state}";`,
      });
      project.write({
        "shared/mod.ts": `export type { State } from "./${state}/mod.ts";`,
      });
      await watch.hear("Wrote api/gen/a.ts");
      assertStringIncludes(project.read("api/gen/a.ts"), state);
    }
    project.write({ "shared/lost/mod.ts": 'export type State = "found";' });
    await watch.hear("Wrote api/gen/a.ts");
    assertStringIncludes(project.read("api/gen/a.ts"), "found");
  },
);

testProject(
  "update judges the code, and keeps a comment before the header",
  WORKSPACE,
  async (project) => {
    await writeOrder(project);
    const files = ["api/gen/z.ts", "api/gen/a.ts"];
    for (const file of files) {
      project.write({
        [file]: `/* Licence */\n${
          project.read(file).replace("// deno-fmt-ignore-file\n", "")
        }`,
      });
    }
    await project.succeed(
      project.deno(
        "fmt",
        "--single-quote",
        "--no-semicolons",
        "--line-width=40",
        "api/gen",
      ),
    );
    assertStringIncludes(project.read(files[0]), "'paid'");
    await project.succeed(project.command("update", "--check"));

    const laidOut = files.map((file) => project.read(file));
    for (
      const [i, before, after] of [[0, "'paid'", "'Paid'"], [1, "===", "!=="], [
        1,
        /!\(/,
        "(",
      ]] as const
    ) {
      project.write({ [files[i]]: laidOut[i].replace(before, after) });
      assertStringIncludes(
        await project.fail(project.command("update", "--check", files[i])),
        `${files[i]} is out of date`,
      );
      project.write({ [files[i]]: laidOut[i] });
    }
    project.write({ [files[0]]: laidOut[0].replace("'paid'", "'Paid'") });
    await project.succeed(project.command("update"));
    assert(project.read(files[0]).startsWith("/* Licence */\n// Written by"));
  },
);

const header = (line: string) =>
  `// Written by tiny-validator ${line}\nold();\n`;

testProject(
  "update runs nothing of a header that is not ours, and leaves a failed file whole",
  {
    ".gitignore": "dist\n",
    "a.ts": "export type A = 1;",
    "runs.ts":
      'Deno.writeTextFileSync("ran", ""); export const a = { type: "string" };',
    "good.ts": header("describe ./a.ts"),
    "gone.ts": header("describe ./a.ts Gone"),
    "shell.ts": header("precompile ./runs.ts; touch ran"),
    "nested.ts": header("precompile ./runs.ts $(touch ran)"),
    "out.ts": header("precompile ./runs.ts --out ran"),
    "other.ts": header("update --watch"),
    "quoted.ts": `const text = \`\n${header("nothing")}\`;`,
    "compiled.js": header("describe ./missing.ts"),
    "dist/copy.ts": header("nothing"),
    "node_modules/b/copy.ts": header("nothing"),
  },
  async (project) => {
    const said = await project.fail(project.command("update"));
    const refused = ["gone.ts", "nested.ts", "other.ts", "out.ts", "shell.ts"];
    assertEquals(
      said.match(/(?<=Cannot update )[\w/]+\.\w+/g)!.sort(),
      refused,
    );
    for (const file of refused) {
      assert(project.read(file).endsWith("\nold();\n"));
    }
    assertStringIncludes(project.read("good.ts"), "aDescription");
    assert(
      ![...Deno.readDirSync(project.folder)].some(({ name }) =>
        /^ran$|\.tmp$/.test(name)
      ),
    );
    assertStringIncludes(
      await project.fail(project.command("update", "nowhere")),
      "no such file or folder",
    );
  },
);

testProject("update follows a type that rests on another written file", {
  "a.ts": 'export interface All { pet: { kind: "cat" } }',
  "b.ts": 'import type { Pet } from "./z_pet.ts"; export type Pets = Pet[];',
}, async (project) => {
  await project.succeed(
    project.command("describe", "a.ts", 'Pet=All["pet"]', "--out", "z_pet.ts"),
  );
  await project.succeed(
    project.command("describe", "b.ts", "--out", "b_pets.ts"),
  );
  project.write({
    "z_pet.ts": project.read("z_pet.ts").replace('All["pet"];', "1;"),
  });
  await project.succeed(project.command("update"));
  assertStringIncludes(project.read("b_pets.ts"), '"cat"');
});

testProject("an interrupted update leaves each file old or new", {
  "a.ts": "export type A = 1;",
  ...Object.fromEntries(
    Array.from(
      { length: 60 },
      (_, i) => [`out/${i}.ts`, header("describe ../a.ts")],
    ),
  ),
}, async (project) => {
  {
    using changes = Deno.watchFs(project.path("out"));
    await using _ = project.start("update");
    for await (const { kind } of changes) {
      if (kind === "rename" || kind === "modify") break;
    }
  }
  for (let i = 0; i < 60; i++) {
    assert(
      /(\nold\(\)|Description<A> = a);\n$/.test(project.read(`out/${i}.ts`)),
    );
  }
  await project.succeed(project.command("update"));
});

testProject(
  "update refreshes a copy of the modules that each release has written",
  {},
  async (project) => {
    for (
      const { name: release, isDirectory } of Deno.readDirSync(
        new URL("tests/released", root),
      )
    ) {
      if (!isDirectory) continue;
      const folder = new URL(`tests/released/${release}/`, root);
      for (const { name } of Deno.readDirSync(folder)) {
        project.write({
          [`${release}/${name}`]: Deno.readFileSync(new URL(name, folder)),
        });
      }
    }
    const program = `import { orderSchema } from "./first/described_check.ts";
    import { eventSchema } from "./first/built_check.js";
    console.log(JSON.stringify([orderSchema, eventSchema].map((one) => one.safeParse({ count: 0, title: 1 }).success)));`;
    await project.fail(project.command("update", "--check"));
    await project.succeed(project.command("update"));
    await project.succeed(project.command("update", "--check"));
    await project.succeed(project.deno("check", "."));
    assertStringIncludes(
      project.read("first/described_check.ts"),
      "safeParseOrder",
    );
    assertEquals(await project.run(program), [false, false]);
  },
);

testProject("update names a written file whose header it cannot use", {
  "a.ts": "export type A = 1;",
  "imports.ts": `import "./a.ts"; // a \` in a comment\n${
    header("describe ./a.ts")
  }`,
  "merged.ts": `<<<<<<< HEAD\n${
    header("describe ./a.ts")
  }=======\n>>>>>>> other\n`,
  "latin.ts": Buffer.from(`${header("describe ./a.ts")}// é`, "latin1"),
}, async (project) => {
  const said = await project.fail(project.command("update", "--check"));
  for (
    const fault of [
      "Cannot update imports.ts. There is code above its header, which is on line 2.",
      "Cannot update merged.ts. Its header, on line 2, is within a merge conflict.",
      "latin.ts is out of date",
    ]
  ) assertStringIncludes(said, fault);
  assertStringIncludes(
    await project.fail(project.command("update", "--check", "a.ts")),
    "Neither describe nor precompile has written it",
  );
});

testProject("update keeps a copy of what a user has added to a written file", {
  "a.ts": "export type A = 1;",
  "old.ts": header("describe ./a.ts"),
}, async (project) => {
  await project.succeed(project.command("describe", "a.ts", "--out", "d.ts"));
  const [, copy] = /kept in (.*)\./.exec(
    (await project.command("update")).stderr,
  )!;
  assertEquals(Deno.readTextFileSync(copy), header("describe ./a.ts"));
  Deno.removeSync(copy.replace(/[^/]*$/, ""), { recursive: true });

  for (const name of ["d.ts.bak", "d.ts.2.bak"]) {
    const edited = `${project.read("d.ts")}export const mine = "${name}";\n`;
    project.write({ "d.ts": edited });
    assertStringIncludes(
      (await project.command("update")).stderr,
      `d.ts had been edited by hand. The edited text is now in ${name}`,
    );
    assertEquals(project.read(name), edited);
  }

  // Another layout is no edit.
  project.write({
    "d.ts": project.read("d.ts").replaceAll('"', "'").replaceAll(";\n", "\r\n"),
    "a.ts": "export type A = 2;",
  });
  assertEquals(
    (await project.command("update")).stderr,
    "Wrote d.ts\nWrote old.ts\n",
  );
});

testProject(
  "update --watch follows imports out of its folder, also to files that are yet to come",
  {
    ...WORKSPACE,
    "shared/limit.ts": "export const LIMIT = 111;",
    "api/rules.ts": `import { LIMIT } from "../shared/limit.ts";
    export const size = { type: "literal", values: [LIMIT] };`,
  },
  async (project) => {
    await writeOrder(project);
    await project.succeed(
      project.command("describe", "@app/shared", "--out", "api/state.ts"),
    );
    await project.succeed(
      project.command("precompile", "api/rules.ts", "--out", "api/size.ts"),
    );
    await using watch = project.start(
      "update",
      "--watch",
      "api/state.ts",
      "api/size.ts",
    );
    await watch.hear("Watching");
    const changes = [
      ["state", "shared/mod.ts", (n: number) => `export type State = ${n};`],
      ["size", "shared/limit.ts", (n: number) => `export const LIMIT = ${n};`],
    ] as const;
    for (const [name, source, textFor] of changes) {
      project.write({ [source]: textFor(222) });
      await watch.hear(`Wrote api/${name}.ts`);
      project.write({ [source]: `export * from "../later/${name}/mod.ts";` });
      await watch.hear(`Cannot update api/${name}.ts`);
      project.write({ [`later/${name}/mod.ts`]: textFor(333) });
      await watch.hear(`Wrote api/${name}.ts`);
      assertStringIncludes(project.read(`api/${name}.ts`), "333");
    }
  },
);

testProject("update says what to do when a source has moved", {
  "a.ts": "export type A = string;",
}, async (project) => {
  await project.succeed(project.command("describe", "a.ts", "--out", "d.ts"));
  Deno.renameSync(project.path("a.ts"), project.path("b.ts"));
  assertStringIncludes(
    await project.fail(project.command("update")),
    "run describe again with the new path and --out d.ts",
  );
  await project.succeed(project.command("describe", "b.ts", "--out", "d.ts"));
  await project.succeed(project.command("update", "--check"));
});
