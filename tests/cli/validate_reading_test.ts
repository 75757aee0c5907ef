// The readers of `validate`, without a process for each file.
import { assert, assertEquals, assertRejects } from "@std/assert";
import * as fc from "fast-check";
import { Buffer } from "node:buffer";
import { TYPESCRIPT } from "../../src/cli/describe/load/typescript_package.ts";
import { loadPackage } from "../../src/cli/packages.ts";
import { type Fault, Unreadable } from "../../src/cli/validate/fault.ts";
import { type Format, formatOf } from "../../src/cli/validate/formats.ts";
import {
  MAX_FILE,
  MAX_LINE,
  MAX_YAML_DOCUMENT,
  MAX_YAML_PARTS,
} from "../../src/cli/validate/limits.ts";
import { readFile } from "../../src/cli/validate/read/file.ts";
import { YAML } from "../../src/cli/validate/read/yaml_api.ts";
import { RUNS } from "../property/inputs.ts";
import { mayRun } from "../support/process.ts";

// The parsers are loaded as the command loads them.
const ignore = !mayRun;

/** The records of a file and its faults. `path` is refused in each record, if it is given. */
async function read(
  format: Format,
  file: string | Buffer | Iterable<Buffer>,
  path?: (string | number)[],
  isPipe = false,
) {
  const records: unknown[] = [];
  const faults: Fault[] = [];
  const check = (record: unknown) => {
    records.push(record);
    return path && [{ code: "failed_rule" as const, path, message: "no" }];
  };
  const tools = {
    check,
    isPipe,
    ts: loadPackage(TYPESCRIPT, "."),
    yaml: loadPackage(YAML, "."),
  };
  const chunks = typeof file === "string" || Buffer.isBuffer(file)
    ? [Buffer.from(file as string)]
    : file;
  for await (
    const batch of readFile(tools, format, ReadableStream.from(chunks))
  ) faults.push(...batch.faults);
  return {
    records,
    faults,
    said: faults.map(({ line, column, message }) =>
      `${line}:${column} ${message}`
    ),
  };
}

const SAMPLES: Record<Format, string> = {
  json: '{\n  "name": "Zoë 😀",\n  "n": 1\n}\n',
  jsonc: '{ // 😀\n  "name": "Zoë 😀",\n  "n": 1,\n}\n',
  jsonl: '\n \n{"n": 1, "name": "Zoë 😀"}\n\n',
  yaml: "# A comment\nname: Zoë 😀\nn:     1\n",
};

const SAVED: Record<string, (text: string) => Buffer> = {
  "with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "with CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "with no last line feed": (text) => Buffer.from(text.trimEnd()),
  "as UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "as UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "as big-endian UTF-16": (text) =>
    Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "with CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
};

for (const [how, save] of Object.entries(SAVED)) {
  Deno.test(
    `a file ${how} gives the clean file's data and positions, in chunks of any size`,
    { ignore },
    async () => {
      for (
        const [format, text] of Object.entries(SAMPLES) as [Format, string][]
      ) {
        const clean = await read(format, text, ["n"]);
        assertEquals([clean.records, clean.faults[0].line], [[{
          name: "Zoë 😀",
          n: 1,
        }], 3]);
        for (
          const chunks of [
            [save(text)],
            [...save(text)].map((byte) => Buffer.of(byte)),
          ]
        ) {
          assertEquals(await read(format, chunks, ["n"]), clean, format);
        }
      }
    },
  );
}

Deno.test(
  "UTF-16 with no mark is not taken for UTF-32 by its second character",
  { ignore },
  async () => {
    assertEquals((await read("json", Buffer.from('"一"', "utf16le"))).records, [
      "一",
    ]);
  },
);

Deno.test("formatOf goes by the extension, in either case", () => {
  assertEquals(
    [
      "a.JSON",
      "a b.geojson",
      ".prettierrc",
      "-",
      "a.jsonc",
      "a.NDJSON",
      "a.jsonl",
      "a.Yml",
    ].map(formatOf),
    ["json", "json", "json", "json", "jsonc", "jsonl", "jsonl", "yaml"],
  );
});

Deno.test(
  "bytes that are no text get their cause, and JSON Lines goes on after them",
  { ignore },
  async () => {
    const latin = Buffer.from('1\n"é"\n\xef\xbb\xbf3', "latin1");
    const said = [
      "2:2 this is neither UTF-8 nor UTF-16: save the file as UTF-8",
    ];
    const lines = await read("jsonl", latin);
    assertEquals(
      [lines.records, lines.said, (await read("yaml", latin)).said],
      [[1, 3], said, said],
    );
    await assertRejects(
      () => read("json", Buffer.from("1f8b0800", "hex")),
      Unreadable,
      "compressed",
    );
    await assertRejects(
      () => read("json", Buffer.from("fffe000031000000", "hex")),
      Unreadable,
      "UTF-32",
    );
  },
);

Deno.test(
  "a fault of JSON's syntax has its place and its cause",
  { ignore },
  async () => {
    const cases = {
      '{"a": 1,\n}':
        "2:1 invalid JSON: a comma after the last item. Try --format jsonc",
      "[1] // one": "1:5 invalid JSON: a comment. Try --format jsonc",
      "{}\n{}": "2:1 invalid JSON: a second value. Try --format jsonl",
      "{'a': 1}": "1:2 invalid JSON: expected a key in double quotes",
      '{"a" 1}': '1:6 invalid JSON: expected ":"',
      "[1 2]": '1:4 invalid JSON: expected "," or "]"',
      "[NaN]": "1:2 invalid JSON: expected a value",
      '["C:\\x"]':
        "1:2 invalid JSON: this string is not closed, or has a control character or a wrong escape",
      '{"a": [1]\n':
        '1:10 invalid JSON: expected "," or "}", but the file ends',
    };
    for (const [text, said] of Object.entries(cases)) {
      assertEquals(
        (await read("json", text)).said,
        [said],
      );
    }
    assertEquals((await read("jsonl", "[\n")).said, [
      "1:2 invalid JSON: expected a value, but the line ends",
    ]);
    for (const text of ["[,]", "[1,,]", "[1] /* open"]) {
      assertEquals(
        (await read("jsonc", text)).records,
        [],
      );
    }
  },
);

Deno.test("the position of a path is where its value starts, in any JSON", {
  ignore,
}, async () => {
  const samples = await fc.sample(
    fc.tuple(fc.jsonValue(), fc.array(fc.nat()), fc.nat(3)),
    { seed: RUNS.seed, numRuns: 200 },
  );
  for (const [data, choices, indent] of samples) {
    const path: (string | number)[] = [];
    const root = { data: JSON.parse(JSON.stringify(data)) };
    let [holder, key]: [Record<string | number, never>, string | number] = [
      root as never,
      "data",
    ];
    for (const choice of choices) {
      const keys: string[] = typeof holder[key] === "object"
        ? Object.keys(holder[key] ?? {})
        : [];
      if (!keys.length) break;
      holder = holder[key];
      key = Array.isArray(holder)
        ? choice % keys.length
        : keys[choice % keys.length];
      path.push(key);
    }
    Object.defineProperty(holder, key, { value: "<here>" });
    for (const format of ["json", "jsonc", "yaml"] as const) {
      const { faults: [{ source, column }] } = await read(
        format,
        JSON.stringify(root.data, null, indent),
        path,
      );
      assert(source!.startsWith('"<here>"', column! - 1), source);
    }
  }
  assertEquals((await read("json", '{"a":{"b":1},"a":{}}', ["a", "b"])).said, [
    "1:18 no",
  ]);
});

Deno.test(
  "YAML's aliases, merge keys and tags give plain data",
  { ignore },
  async () => {
    const text = `base: &base { a: 1, b: 2 }
more: &more { b: 3, c: 4 }
both: { a: 0, <<: [*base, *more], "<<": 5 }
3.10: !Ref yes
__proto__: !!timestamp 2027-02-28
many: [${"*base, ".repeat(500)}]`;
    const { records, said } = await read("yaml", text, ["both", "c"]);
    const { both, many, ...others } = records[0] as Record<string, unknown[]>;
    assertEquals<unknown>([both, many.length, said], [
      { a: 0, b: 2, c: 4, "<<": 5 },
      500,
      ["2:24 no"],
    ]);
    assertEquals<unknown>(Object.entries(others).slice(2), [["3.10", "yes"], [
      "__proto__",
      "2027-02-28",
    ]]);
  },
);

Deno.test(
  "a YAML document that is no data is refused, and the next is still read",
  { ignore },
  async () => {
    const bad = [
      "a: 1\na: 2",
      "&a [*a]",
      "*a",
      "a: {{ .Name }}",
      "<<: 1",
      "a: b: c",
    ];
    const { records, faults } = await read(
      "yaml",
      [...bad, "1"].join("\n---\n"),
    );
    assertEquals(records, [1]);
    assertEquals(
      faults.map(({ code, line }) => [code, line]),
      [2, 4, 6, 8, 10, 12].map((line) => ["invalid_syntax" as const, line]),
    );
  },
);

Deno.test(
  "input past a limit is refused as too large",
  { ignore },
  async () => {
    const mebibyte = Buffer.alloc(2 ** 20, "1");
    const past = (limit: number) =>
      Array(limit / mebibyte.length + 1).fill(mebibyte);
    await assertRejects(
      () => read("json", past(MAX_FILE)),
      Unreadable,
      "256 MiB",
    );

    const lines = await read("jsonl", [
      Buffer.from("1\n"),
      ...past(MAX_LINE),
      Buffer.from("\n3\n{"),
    ]);
    assertEquals(lines.records, [1, 3]);
    assertEquals(lines.faults.map(({ code, line }) => [code, line]), [[
      "too_large",
      2,
    ], ["invalid_syntax", 4]]);

    const level = (i: number) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`;
    const doubling = (levels: number) =>
      `---\na0: &a0 x\n${
        Array.from({ length: levels }, (_, i) => level(i)).join("")
      }`;
    const yaml = [
      past(MAX_YAML_DOCUMENT),
      "1,".repeat(MAX_YAML_PARTS + 1),
      "[".repeat(20_000),
      doubling(60),
      doubling(18).repeat(20),
    ];
    for (const file of yaml) {
      assertEquals(
        (await read("yaml", file)).faults[0].code,
        "too_large",
      );
    }
  },
);

Deno.test(
  "each value that jq prints is a record, from a pipe or as JSON Lines",
  { ignore },
  async () => {
    const samples = await fc.sample(
      fc.tuple(
        fc.array(fc.jsonValue(), { minLength: 1, maxLength: 4 }),
        fc.constantFrom("", "  ", "\t"),
      ),
      { seed: RUNS.seed, numRuns: 200 },
    );
    for (const [values, indent] of samples) {
      const text = values.map((one) => `${JSON.stringify(one, null, indent)}\n`)
        .join("");
      const bytes = [...Buffer.from(text)].map((byte) => Buffer.from([byte]));
      for (const format of ["json", "jsonl"] as const) {
        const file = text.length < 100 ? bytes : text.replaceAll("\n", "\r\n");
        const { records, said } = await read(format, file, undefined, true);
        assertEquals([records, said], [JSON.parse(JSON.stringify(values)), []]);
      }
    }
  },
);

Deno.test(
  "an indented value has its faults at their lines, and hides no later record",
  { ignore },
  async () => {
    const { records, said } = await read(
      "jsonl",
      '{\n  "a": 1\n}\n{\n  "a": 2\n{"a":3}\n[\n',
      ["a"],
    );
    assertEquals(records, [{ a: 1 }, { a: 3 }]);
    assertEquals(said.map((line) => line.slice(0, 6)), [
      "2:8 no",
      "5:9 in",
      "6:6 no",
      "7:2 in",
    ]);
  },
);

Deno.test(
  "a file has the format that its own tools read it in",
  { ignore },
  () => {
    const names = [
      "tsconfig.app.json",
      "a/.vscode/settings.json",
      ".swcrc",
      "a.jsonld",
      "a.ipynb",
      "my-tsconfig.json",
    ];
    assertEquals(names.map(formatOf), [
      "jsonc",
      "jsonc",
      "jsonc",
      "json",
      "json",
      "json",
    ]);
  },
);
