// A package of `@types` may declare globals, which a compiler sees only if it is told to.
import { spread } from "../../../plan/graph.ts";
import type { Compilation } from "./compilation.ts";
import type { Node, SourceFile } from "./typescript_api.ts";

function typesPackageOf({ fileName }: SourceFile): string | undefined {
  return /.*\/node_modules\/@types\/([^/]+)\//.exec(fileName)?.[1];
}

/** The packages of `@types` that hold some of the declarations, and that no import leads to. */
export function ambientPackagesOf(
  { program, checker, imports, probe, ownFiles }: Compilation,
  declarations: Node[],
): string[] {
  const imported = spread(
    [probe, ...ownFiles],
    (file) =>
      (imports.get(file) ?? []).flatMap(({ target }) =>
        program.getSourceFile(target ?? "") ?? []
      ),
  );
  const known = new Set([...imported].flatMap((file) => [
    ...file.symbol ? [typesPackageOf(file)] : [],
    ...file.typeReferenceDirectives.map(({ fileName }) => fileName),
  ]));
  // A package may add to what the language has, as Node's does to `Date`.
  const isBuiltIn = ({ name }: Node): boolean =>
    !!name &&
    !!checker.getSymbolAtLocation(name)?.declarations?.some((one) =>
      program.isSourceFileDefaultLibrary(one.getSourceFile())
    );
  const declaring = new Set(
    declarations.filter((one) =>
      typesPackageOf(one.getSourceFile()) && !isBuiltIn(one)
    )
      .map((one) => one.getSourceFile()),
  );
  return [...new Set([...declaring].map(typesPackageOf))]
    .flatMap((name) => name === undefined || known.has(name) ? [] : name)
    .sort();
}
