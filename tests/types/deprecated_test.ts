import { assertEquals } from "@std/assert";
import { root } from "../support/process.ts";
import { testProject } from "../support/project.ts";

const MISTAKES = [
  "t.string((text) => text.trim());",
  "t.string(t.minLength(1), (text) => text.toLowerCase());",
  "t.number((n) => n.toFixed());",
  "t.date((date) => date.toISOString());",
  "t.refine(t.string(), (text) => text.trim());",
  "t.refine(t.object({ a: t.string(), b: t.string() }), (o) => o.a && o.b);",
  "t.refine(t.object({ a: t.optional(t.string()) }), (o) => o.a ?? '');",
  "t.union([t.string(), t.number()]);",
];
const RIGHT = [
  't.string(t.email, (text) => text !== "" || "Empty");',
  "t.date((date) => date > new Date());",
  't.refine(t.string(), (text) => text === "");',
  "t.check(t.object({ a: t.string(), b: t.string() }), (o) => o.a && o.b);",
  "t.union(t.tuple([t.string()]), t.number());",
];

/** Prints the lines on which an editor shows an error or a deprecation. */
const ASK_EDITOR = `import ts from "npm:typescript@6.0.3";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, types: [], allowImportingTsExtensions: true }),
  getScriptFileNames: () => ["lines.ts"],
  getScriptVersion: () => "",
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});
const linesOf = (all) => all.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line);
console.log(JSON.stringify([
  linesOf(service.getSemanticDiagnostics("lines.ts")),
  linesOf(service.getSuggestionDiagnostics("lines.ts").filter((one) => one.reportsDeprecated)),
]));`;

testProject(
  "an editor marks a rule that cannot pass and a union of a list, which still compile",
  {
    "ask.js": ASK_EDITOR,
    "lines.ts": [
      `import * as t from "${
        decodeURIComponent(root.pathname)
      }src/builders/mod.ts";`,
      ...MISTAKES,
      ...RIGHT,
    ].join("\n"),
  },
  async (project) => {
    const said = await project.succeed(
      project.deno("run", "--quiet", "-A", "ask.js"),
    );
    assertEquals(JSON.parse(said), [[], MISTAKES.map((_, i) => i + 1)]);
  },
);
