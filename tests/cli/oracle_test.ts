import { assert, assertEquals } from "@std/assert";
import { RUNS } from "../property/inputs.ts";
import { testProject } from "../support/project.ts";
import { RandomTypes } from "./random_types.ts";

const TYPES = 80;
const VALUES = 6;

testProject(
  "for random types the output compiles, and every engine agrees with the compiler",
  {},
  async (project) => {
    const random = new RandomTypes(RUNS.seed);
    const cases = Array.from({ length: TYPES }, (_, i) => {
      random.declare(`Hidden${i}`, false);
      const type = random.declare(`T${i}`, true);
      const near = Array.from({ length: VALUES }, () => type.value(2));
      return [...near, ...near.map((value) => random.spoil(value))]
        .map((value) => ({ type: i, json: JSON.stringify(value) }));
    }).flat();
    // JSON is the text of a type too, and one to which no check for surplus keys applies.
    const assignments = cases.map(({ type, json }, i) =>
      `export const _${i} = (value: ${json}): types.T${type} => value;`
    );
    project.write({
      "types.ts": random.source,
      "oracle.ts": [...assignments, 'import type * as types from "./types.ts";']
        .join("\n"),
      "cases.json": JSON.stringify(cases),
    });

    await project.succeed(
      project.command("describe", "types.ts", "--out", "out.ts"),
    );
    const [verdicts, { stderr }] = await Promise.all([
      project.run(
        `import { compile, is, schema } from "@scope/tiny-validator";
        import * as out from "./out.ts";
        const cases: { type: number; json: string }[] = JSON.parse(Deno.readTextFileSync("cases.json"));
        const all = [${
          Array.from(
            { length: TYPES },
            (_, i) => `out.t${i}Description as never`,
          )
        }];
        const engines = all.map((one) => [schema<unknown>(one), compile<unknown>(one)]);
        console.log(JSON.stringify(cases.map(({ type, json }) => {
          const value = JSON.parse(json);
          const others = engines[type].flatMap((one) => [one.is(value), one.safeParse(value).success]);
          return [...new Set([is<unknown>(value, all[type]), ...others])];
        })));`,
        "--allow-read",
      ),
      project.deno("check", "oracle.ts"),
    ]);

    const refused = new Set(stderr.match(/(?<=oracle\.ts:)\d+/g)!.map(Number));
    assert(
      refused.size > cases.length / 5 && refused.size < cases.length * 4 / 5,
    );
    const disputed = cases.filter((_, i) =>
      `${verdicts[i]}` !== `${!refused.has(i + 1)}`
    );
    assertEquals(
      disputed.map(({ type, json }) =>
        `${json} for ${random.source.match(RegExp(`type T${type} = .*`))}`
      ),
      [],
    );
  },
);
