import { assertEquals } from "@std/assert";
import { testProject } from "./project.ts";

/** A type, and the source text of inputs. Each that is refused has its first issue's path. */
export type Row = [type: string, good: string[], bad?: Record<string, string>];

/** Registers a test that describes each row's type, compiles that, and tries its inputs in each engine. */
export function testRows(
  name: string,
  flags: string[],
  declarations: string,
  rows: Row[],
) {
  const types = rows.map(([type], i) => `export type T${i} = ${type};`);
  testProject(
    name,
    { "types.ts": [declarations, ...types].join("\n") },
    async (project) => {
      const names = rows.map((_, i) => `T${i}`);
      await project.succeed(
        project.command(
          "describe",
          "types.ts",
          ...names,
          ...flags,
          "--out",
          "out.ts",
        ),
      );
      await project.succeed(
        project.command("precompile", "out.ts", "--out", "check.ts"),
      );
      const calls = rows.map(([, good, bad = {}], i) =>
        `pathsOf(out.t${i}Description, check.t${i}Schema, [${[
          ...good,
          ...Object.keys(bad),
        ]}])`
      );
      const found = await project.run(`
      import { compile, type Schema, schema } from "@scope/tiny-validator";
      import * as check from "./check.ts";
      import * as out from "./out.ts";
      import * as types from "./types.ts";
      function pathsOf(description: unknown, precompiled: Schema<unknown>, inputs: unknown[]) {
        const engines = [schema<unknown>(description as never), compile<unknown>(description as never), precompiled];
        return inputs.map((input) => [...new Set(engines.map(({ is, safeParse }) => {
          const result = safeParse(input);
          if (result.success) return is(result.data) ? "passes" : "gives data that its guard refuses";
          return is(input) ? "passes the guard alone" : result.issues[0].path.join(".");
        }))].join(" or "));
      }
      console.log(JSON.stringify([${calls}]));`);
      assertEquals(
        rows.map(([type], i) => [type, found[i]]),
        rows.map((
          [type, good, bad = {}],
        ) => [type, [...good.map(() => "passes"), ...Object.values(bad)]]),
      );
    },
  );
}
