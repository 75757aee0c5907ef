// Where the checker cannot read something, it goes on with `any` or with less. Each
// such place is an error, since the description would check too little.
import { isBuiltin } from "node:module";
import { type Compilation, locate } from "./compilation.ts";
import type { SourceFile, Specifier, Type } from "./typescript_api.ts";

/** Imports that bring no types that data could have, or that a bundler handles. */
const ASSET =
  /\.(css|scss|less|svg|png|jpe?g|gif|webp|html|txt|md|wasm)(\?.*)?$/;

export function isUnresolved(type: Type): boolean {
  return type.intrinsicName === "error" || type.intrinsicName === "unresolved";
}

function isBrokenImport(
  { ts, checker }: Compilation,
  specifier: Specifier,
): boolean {
  const declaration = specifier.parent!;
  const bringsNothing = ts.isImportDeclaration(declaration) &&
    !declaration.importClause;
  return specifier.pos >= 0 && !bringsNothing && !isBuiltin(specifier.text) &&
    !ASSET.test(specifier.text) && !checker.getSymbolAtLocation(specifier);
}

/** One line for each fault of syntax, and each import that does not resolve. */
export function faultsIn(
  compilation: Compilation,
  files: Iterable<SourceFile>,
): string[] {
  const { ts, program, imports } = compilation;
  return [...new Set(files)].flatMap((file) => [
    ...program.getSyntacticDiagnostics(file).map(({ start, messageText }) =>
      `${locate(file, start!)}: ${
        ts.flattenDiagnosticMessageText(messageText, " ")
      }`
    ),
    ...(imports.get(file) ?? [])
      .filter((specifier) => isBrokenImport(compilation, specifier))
      .map((specifier) =>
        `${locate(file, specifier.getStart())}: the import of ${
          JSON.stringify(specifier.text)
        } does not resolve to types. Install the package or its types, or mend the path.`
      ),
  ]);
}

/** The text of a type that `type` extends and that is not found, however far up. */
export function missingBase(
  { checker }: Compilation,
  type: Type,
): string | undefined {
  const types = new Set([type]);
  for (const { symbol, types: members } of types) {
    for (const member of members ?? []) types.add(member);
    const clauses = symbol?.declarations?.flatMap((one) =>
      one.heritageClauses ?? []
    );
    for (const base of clauses?.flatMap((clause) => clause.types) ?? []) {
      const found = checker.getTypeAtLocation(base);
      if (isUnresolved(found)) return base.getText();
      types.add(found);
    }
  }
}
