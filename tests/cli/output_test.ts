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
