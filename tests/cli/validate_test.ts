import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { textReport } from "../../src/cli/validate/report.ts";
import { type Project, testProject } from "../support/project.ts";

const TYPES = `throw new Error("The user's code has run.");
export class Money { #cents = 0; }
declare global { class Absent { #own: 1; } }
export interface Service {
  kind: "Service";
  ports: { port: number; targetPort?: number }[];
  firstName?: string;
  /** @format email */
  mail?: string;
  at?: Date;
  id?: string & { __brand: "id" };
  stock?: Map<string, { count: number }>;
  price?: Money;
  absent?: Absent;
}
export type Exports = Service;`;

const GOOD = '{"kind":"Service","ports":[{"port":80}],"firstName":"Zoë"}';

/** The exit code, and the lines of standard output. */
async function validate(project: Project, ...args: string[]) {
  const { code, stdout } = await project.command(
    "validate",
    "types.ts",
    ...args,
  );
  return [code, ...stdout.trimEnd().split("\n")];
}

testProject("validate names the file, line, column and path of each fault", {
  "types.ts": TYPES,
  "a.json":
    '{\n\t"ports": [{ "port": 1 },\n{ "port": "80" }, {}],\n"kind": "Service", "mail": "ada"\n}',
  "b.jsonc":
    '// A comment\n{ "kind": /* , */ "Service",\n  "ports": [{ "port": -1e3, }, true,], }',
  "c.jsonl": `${GOOD}\n\n{"kind":\n[]\n${GOOD}`,
  "d.yaml":
    'kind: Service\nports: []\n---\n---\nkind: Service\nports:\n  - port: "80"\nstock: { tea: { count: x } }\nprice: {}\nabsent: {}\n',
}, async (project) => {
  assertEquals(
    await validate(
      project,
      "Service",
      "a.json",
      "b.jsonc",
      "c.jsonl",
      "d.yaml",
    ),
    [
      1,
      "a.json:3:11: ports[1].port: expected a number, got a string",
      "a.json:3:19: ports[2].port: expected a number, got nothing",
      "a.json:4:28: mail: expected an email address",
      "b.jsonc:3:32: ports[1]: expected an object, got a boolean",
      "c.jsonl:3:9: invalid JSON: expected a value, but the line ends",
      "c.jsonl:4:1: expected an object, got an array",
      "d.yaml:7:11: ports[0].port: expected a number, got a string",
      "d.yaml:8:24: stock.tea.count: expected a number, got a string",
      "d.yaml:9:8: price: expected an instance of Money, got an object",
      "d.yaml:10:9: absent: expected an instance of Absent, got an object",
      "4 files, 8 records, 10 faults",
    ],
  );
});

testProject(
  "validate takes data that fits, by any type expression, and writes no file",
  {
    "types.ts": TYPES,
    "list.json":
      '[{"kind":"Service","ports":[],"at":"2027-02-28","id":"7","stock":{},"other":1}]',
    "one.txt": GOOD,
    "name.json": '"Ada"',
  },
  async (project) => {
    const fits = [0, "1 file, 1 record, 0 faults"];
    assertEquals(await validate(project, "Service[]", "list.json"), fits);
    assertEquals(
      await validate(project, "All=Service[]", "list.json", "--json"),
      fits,
    );
    assertEquals(
      await validate(project, "Exports", "one.txt", "--format", "yml"),
      fits,
    );
    assertEquals(await validate(project, "string", "name.json"), fits);
    assertEquals([...Deno.readDirSync(project.folder)].length, 5);
  },
);

testProject(
  "validate --strict refuses unknown keys, and names the field that was meant",
  {
    "types.ts": TYPES +
      'export type Either = Service | { kind: "Job"; command: string };',
    "a.yaml": `kind: Service
ports: [{ port: 1, targetProt: 2, porr: 3 }]
first_name: Ada
commands: x
stock: { tea: { count: 1 }, oil: { cuont: 1 } }`,
  },
  async (project) => {
    assertEquals(await validate(project, "Either", "a.yaml", "--strict"), [
      1,
      'a.yaml:2:20: ports[0].targetProt: expected no such key. Did you mean "targetPort"?',
      "a.yaml:2:35: ports[0].porr: expected no such key",
      'a.yaml:3:1: first_name: expected no such key. Did you mean "firstName"?',
      "a.yaml:4:1: commands: expected no such key",
      "a.yaml:5:34: stock.oil.count: expected a number, got nothing",
      'a.yaml:5:36: stock.oil.cuont: expected no such key. Did you mean "count"?',
      "1 file, 1 record, 6 faults",
    ]);
  },
);

testProject(
  "validate runs the descriptions of --use, and keeps what they print out of its report",
  {
    "types.ts":
      'export type Sku = string & { __brand: "sku" };\nexport interface Line { sku: Sku }',
    "own.ts": `import type { Description } from "@scope/tiny-validator";
    import type { Sku } from "./types.ts";
    console.log("Loaded");
    export const sku: Description<Sku> = { type: "string", valid: (text): text is Sku => text.startsWith("s") };`,
    "a.jsonl": '{"sku":"s1"}\n{"sku":"t1"}\n',
  },
  async (project) => {
    const [code, ...lines] = await validate(
      project,
      "Line",
      "a.jsonl",
      "--use",
      "own.ts",
      "--report",
      "json",
    );
    const { issues: [{ message: _, ...issue }], ...totals } = JSON.parse(
      lines.join("\n"),
    );
    assertEquals([code, issue, totals], [
      1,
      {
        file: "a.jsonl",
        line: 2,
        column: 8,
        code: "failed_rule",
        path: ["sku"],
      },
      { files: 1, records: 2, faults: 1 },
    ]);
  },
);

testProject(
  "validate exits with 2 where it cannot do its job, and still checks the other files",
  {
    "types.ts": TYPES,
    "My Data.JSON": GOOD,
    "bomb.yaml": "a0: &a0 [x, x]\n" +
      Array.from(
        { length: 40 },
        (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`,
      ).join(""),
  },
  async (project) => {
    const refusals = {
      "Service": "DATA is missing",
      "Service - -": "only once",
      "Service a.txt": "Cannot tell the format of a.txt",
      "Service a.csv": "Cannot read a.csv: CSV is not supported",
      "Service a.json5": "JSON5 is not supported",
      "Service a.json --format toml": "TOML is not supported",
      "Service a.json --format txt": "There is no format txt",
      "Service data/*.json": "Cannot read data/*.json: found no JSON",
      "Service a.json --report xml": "There is no report xml",
      "Servce a.json": "exports no such type",
    };
    for (const [line, text] of Object.entries(refusals)) {
      assertStringIncludes(
        await project.fail(
          project.command("validate", "types.ts", ...line.split(" ")),
          2,
        ),
        text,
      );
    }
    const { code, stdout, stderr } = await project.command(
      "validate",
      "types.ts",
      "Service",
      "absent.json",
      "My Data.JSON",
    );
    assertEquals([code, stdout], [2, "1 file, 1 record, 0 faults\n"]);
    assertStringIncludes(
      stderr,
      "Cannot read absent.json: there is no such file",
    );
    assertEquals((await validate(project, "Service", "bomb.yaml"))[0], 2);
  },
);

testProject(
  "validate lets no control character of a file or its name reach the terminal",
  {
    "types.ts": TYPES,
    "a\x1b.json": '{"kind":"Service","ports":[],"\\u001b[2J\x9b\u202e":1}',
    "b.yaml": "]\x9b\x07",
  },
  async (project) => {
    for (const report of ["text", "json"]) {
      const { stdout, stderr } = await project.command(
        "validate",
        "types.ts",
        "Service",
        "a\x1b.json",
        "b.yaml",
        "c\x1b.json",
        "--strict",
        "--report",
        report,
      );
      assertStringIncludes(stdout, '"\\u001b[2J\\u009b\\u202e"');
      assert(!/[^\P{Cc}\n]|\u202e/u.test(stdout + stderr));
    }
  },
);

Deno.test("on a terminal, a fault has its source line and a mark under its column", () => {
  const show = (source: string, column: number, hasColour = false) =>
    textReport({ showsSource: true, hasColour })
      .fault("a.json", {
        code: "invalid_type",
        path: ["a"],
        message: "wrong",
        line: 7,
        column,
        source,
      }, 0);
  assertEquals(
    show('\t"\x07": 1', 7),
    'a.json:7:7: a: wrong\n  7 |  "\\u0007": 1\n                 ^\n',
  );
  const [, line, mark] = show(`${"x".repeat(5000)}Y${"z".repeat(5000)}`, 5001)
    .split("\n");
  assertEquals([line.length < 120, line[mark.indexOf("^")]], [true, "Y"]);
  assertStringIncludes(show("1", 1, true), "\x1b[31m^\x1b[0m");
});

testProject("validate takes the data files of a folder or a glob", {
  "types.ts": TYPES,
  "data/a.json": GOOD,
  "data/.hidden/b.yml": GOOD,
  "data/deep/c.yaml": "kind: Other\nports: []",
  "data/deep/d.txt": GOOD,
  "data/node_modules/e.json": "no",
  "odd/[*].json": GOOD,
  "odd/f.toml": "",
}, async (project) => {
  const fault = 'data/deep/c.yaml:1:7: kind: expected "Service", got a string';
  const cases: [string[], number, string[]][] = [
    [["data"], 1, [fault, "3 files, 3 records, 1 fault"]],
    [["data/**/*.{json,yaml}"], 1, [fault, "2 files, 2 records, 1 fault"]],
    [["./data/**"], 1, [fault, "2 files, 2 records, 1 fault"]],
    [[project.path("data/?.json")], 0, ["1 file, 1 record, 0 faults"]],
    [["data/*/*.txt", "--format=json"], 0, ["1 file, 1 record, 0 faults"]],
    [["odd/[*].json"], 0, ["1 file, 1 record, 0 faults"]],
  ];
  for (const [args, code, lines] of cases) {
    assertEquals(await validate(project, "Service", ...args), [code, ...lines]);
  }
  const said = async (name: string) =>
    (await project.command("validate", "types.ts", "Service", name)).stderr;
  assertStringIncludes(
    await said("odd"),
    "Skipped 1 file of another format in odd: odd/f.toml",
  );
  assertStringIncludes(await said("odd/*.toml"), "TOML is not supported");
});

testProject(
  "--strict allows $schema and the keys under {}, and knows a plural",
  {
    "types.ts":
      "export interface Tour { cities?: string[]; extra?: {}; stop?: { name?: string } }",
    "good.json":
      '{ "$schema": "./tour.json", "extra": { "any": { "thing": 1 } } }',
    "bad.json": '{ "$schema": "", "citys": [], "stop": { "$schema": "" } }',
  },
  async (project) => {
    assertEquals(
      await validate(project, "Tour", "good.json", "bad.json", "--strict"),
      [
        1,
        'bad.json:1:18: citys: expected no such key. Did you mean "cities"?',
        "bad.json:1:41: stop.$schema: expected no such key",
        "2 files, 2 records, 2 faults",
      ],
    );
  },
);

testProject(
  "validate explains a YAML key with nothing after it, and can read it as {}",
  {
    "types.ts": `export interface Flow {
    on: string | { dispatch?: { inputs?: string[] }; push?: Record<string, string>; pull?: {} | null };
    name?: string;
    env?: {};
  }`,
    "good.yml": "on:\n  dispatch:\n  push: # any\n  pull:\n",
    "bad.yml": "on: push\nname:\nenv: null\n",
  },
  async (project) => {
    const cause = "got null. YAML reads a key with nothing after it as null";
    const [, first] = await validate(project, "Flow", "good.yml");
    assertEquals(
      first,
      `good.yml:2:12: on.dispatch: expected an object, ${cause}: write {}, or add --empty-as-object`,
    );
    assertEquals(
      await validate(
        project,
        "Flow",
        "good.yml",
        "bad.yml",
        "--empty-as-object",
      ),
      [
        1,
        `bad.yml:2:6: name: expected a string, ${cause}`,
        "bad.yml:3:6: env: expected an object, got null",
        "2 files, 2 records, 2 faults",
      ],
    );
  },
);

testProject("validate does not pass a number because it was rounded", {
  "types.ts": `export interface Row {
    /** @maximum 9007199254740992 */
    most?: number;
    /** @multipleOf 2 */
    even?: number;
    /** @minimum 0 */
    id?: number;
    list?: 9007199254740992[];
  }`,
  "good.jsonl":
    '{"most":9007199254740992,"even":1e21,"id":9007199254740993}\n{"most":-9007199254740993}',
  "bad.json": '{"most":9007199254740993,"list":[9.007199254740993e15]}',
  "bad.yaml": "even: 9007199254740993",
}, async (project) => {
  const message =
    "this number has more digits than JavaScript keeps, so it cannot be checked exactly";
  assertEquals(
    await validate(project, "Row", "good.jsonl", "bad.json", "bad.yaml"),
    [
      1,
      `bad.json:1:9: most: ${message}`,
      `bad.json:1:34: list[0]: ${message}`,
      `bad.yaml:1:7: even: ${message}`,
      "3 files, 4 records, 3 faults",
    ],
  );
});
