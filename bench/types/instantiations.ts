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

/** The counts for the first such call of a program, and for a later one on other types. */
export type Counts = { first: number; later: number };

/** For each call: its text, our counts and Zod's. Both libraries are installed in `folder`. */
export function countCalls(
  folder: string,
): [call: string, ours: Counts, zod: Counts][] {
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
      const programOf = (...calls: string[]): string =>
        IMPORTS[column] +
        calls.map((call, i) => `namespace n${i} {\n${prelude(x)}${call}}`).join(
          "\n",
        );
      const none = count(programOf("", ""));
      return CALLS.map((call): Counts => {
        const use = `const made = ${
          call[column]
        };\ntype Made = ${x}.${infer}<typeof made>;`;
        const one = count(programOf(use, ""));
        return { first: one - none, later: count(programOf(use, use)) - one };
      });
    },
  );
  return CALLS.map(([call], i) => [call, ours[i], zod[i]]);
}
