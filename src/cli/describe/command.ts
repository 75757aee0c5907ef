import { Failure } from "../failure.ts";
import { type Destination, header, specifierOf } from "../output.ts";
import { showProgress, warn } from "../progress.ts";
import { checkIsFile, projectOf } from "../project.ts";
import type { CommentOptions } from "./write/annotator.ts";
import { faultsIn } from "./load/broken_sources.ts";
import {
  type Compilation,
  compile,
  locate,
  sourceFileOf,
} from "./load/compilation.ts";
import { findImportable } from "./read/importable.ts";
import { loadTypeScript } from "./load/load_typescript.ts";
import { writeModule } from "./write/module.ts";
import { Reader } from "./read/reader.ts";
import { findRoots } from "./read/roots.ts";
import { Scope } from "./write/scope.ts";
import {
  pathOf,
  reachedFrom,
  type Shape,
  type Use,
  usesIn,
} from "./read/shape.ts";
import { readStandIns } from "./read/stand_ins.ts";

export interface DescribeOptions extends Destination, CommentOptions {
  use?: string[] | undefined;
}

/** Where the field that a use belongs to is declared. */
function declarationOf(use: Use): string {
  for (let at: Use | undefined = use; at; at = at.parent?.origin) {
    const declaration = at.symbol?.declarations?.[0];
    if (declaration) {
      return `${locate(declaration.getSourceFile(), declaration.getStart())}: `;
    }
  }
  return "";
}

function refuseBrokenSources(
  file: string,
  compilation: Compilation,
  shapes: Shape[],
): void {
  const declaring = shapes.flatMap(({ members }) => members)
    .flatMap(({ symbol, aliasSymbol }) =>
      (aliasSymbol ?? symbol)?.declarations ?? []
    )
    .map((declaration) => declaration.getSourceFile());
  const faults = faultsIn(compilation, [...compilation.ownFiles, ...declaring]);
  if (faults.length) {
    throw new Failure(`Cannot describe ${file}:\n  ${faults.join("\n  ")}`);
  }
}

function refuseProblems(file: string, uses: Use[]): void {
  const lines = uses.flatMap((use) =>
    use.shape.form.kind === "problem"
      ? `  ${declarationOf(use)}${pathOf(use)} is ${use.shape.form.what}`
      : []
  );
  if (!lines.length) return;
  throw new Failure([
    `Cannot describe ${file}: there is no check for what stands at these places.`,
    ...new Set(lines),
    "Export a Description of each such type, or of a type around it, from a module of your own, and name that module with --use.",
  ].join("\n"));
}

/** The text of the module that describes some types of `file`, or all. */
export async function describe(
  file: string,
  names: string[],
  options: DescribeOptions,
): Promise<string> {
  const used = options.use ?? [];
  used.forEach(checkIsFile);
  showProgress("Loading TypeScript");
  const ts = await loadTypeScript(file);
  showProgress(`Reading ${file} and its imports`);
  const project = projectOf(file);
  const compilation = compile(ts, project, [file, ...used], names);
  refuseBrokenSources(file, compilation, []);

  const importable = findImportable(
    compilation,
    sourceFileOf(compilation, file),
  );
  const standIns = used.flatMap((module) => readStandIns(compilation, module));
  const reader = new Reader(compilation, importable, standIns);
  const roots = findRoots(file, names, reader);
  reader.readAll();
  const shapes = [...reachedFrom(roots.map(({ use }) => use))];
  refuseBrokenSources(file, compilation, shapes);
  refuseProblems(file, [
    ...roots.map(({ use }) => use),
    ...shapes.flatMap(({ form }) => usesIn(form)),
  ]);
  for (const { exported } of standIns.filter(({ isUsed }) => !isUsed)) {
    warn(
      `${exported} is not used: its type stands nowhere in what is described.`,
    );
  }

  const body = writeModule(
    roots,
    shapes,
    reader,
    new Scope(project, options),
    options,
  );
  const words = [
    specifierOf(file, options),
    ...names,
    ...options.meta ? ["--meta"] : [],
    ...options.tags ? ["--tags"] : [],
    ...used.flatMap((module) => ["--use", specifierOf(module, options)]),
  ];
  return `${header("describe", words)}\n${body}`;
}
