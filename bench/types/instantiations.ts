// How many types the compiler instantiates for one call, and to work out its result.
import ts from "typescript";
import { CALLS, prelude } from "./calls.ts";
import { IMPORTS } from "./schemas.ts";

const options = {
  strict: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

/** For each call: its text, our count and Zod's. Both libraries are installed in `folder`. */
export function countCalls(
  folder: string,
): [call: string, ours: number, zod: number][] {
  const name = `${folder}/call.mts`;
  const host = ts.createCompilerHost(options);
  const files = new Map<string, ts.SourceFile | undefined>();
  const read = host.getSourceFile;

  function count(text: string): number {
    files.set(
      name,
      ts.createSourceFile(name, text, {
        languageVersion: options.target,
        impliedNodeFormat: ts.ModuleKind.ESNext,
      }),
    );
    host.getSourceFile = (file, ...others) => {
      if (!files.has(file)) files.set(file, read(file, ...others));
      return files.get(file);
    };
    const program = ts.createProgram([name], options, host);
    for (
      const { messageText } of program.getSemanticDiagnostics(files.get(name))
    ) {
      throw new Error(
        `${text}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
      );
    }
    return program.getInstantiationCount();
  }

  const [ours, zod] = [["t", "Infer"], ["z", "infer"]].map(
    ([x, infer], column) => {
      const start = IMPORTS[column] + prelude(x);
      const before = count(start);
      return CALLS.map((call) =>
        count(
          `${start}const made = ${
            call[column]
          };\nexport type Made = ${x}.${infer}<typeof made>;`,
        ) - before
      );
    },
  );
  return CALLS.map(([call], i) => [call, ours[i], zod[i]]);
}
