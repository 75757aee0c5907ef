import path from "node:path";
import { spread } from "../../../plan/graph.ts";
import { literal } from "../../code.ts";
import { Failure } from "../../failure.ts";
import type { Project } from "../../project.ts";
import { REMOTE } from "./deno_graph.ts";
import { Host, type Import } from "./host.ts";
import {
  isName,
  type Module,
  namesIn,
  placeOf,
  type Request,
} from "./requests.ts";
import type {
  Checker,
  Node,
  Program,
  SourceFile,
  Symbol,
  TypeScript,
} from "./typescript_api.ts";

/** The user's files as TypeScript's checker sees them. None of them is run. */
export interface Compilation {
  ts: TypeScript;
  checker: Checker;
  program: Program;
  imports: Map<SourceFile, Import[]>;
  /** The files that are named, and those that they lead to outside any package. */
  ownFiles: Set<SourceFile>;
  /** The module to describe, as it has been found. */
  from: Module;
  /** Its symbol. A file without exports has none. */
  module: Symbol | undefined;
  /** A module that is not on disk, and imports that one. */
  probe: SourceFile;
  /** For each request, the declaration of an alias of its type. */
  aliases: Node[];
}

/** `file:line:column`, as editors and terminals follow it. */
export function locate(file: SourceFile, at: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(at);
  const name = file.fileName.startsWith(REMOTE)
    ? file.fileName.slice(REMOTE.length)
    : path.relative(".", file.fileName);
  return `${name}:${line + 1}:${character + 1}`;
}

export function sourceFileOf(program: Program, file: string): SourceFile {
  const source = program.getSourceFile(file);
  if (source) return source;
  throw new Failure(
    `Cannot read ${
      path.relative(".", file)
    }: it is no TypeScript. Name a .ts or .d.ts file.`,
  );
}

/** What a name stands for, through imports and exports. */
export function resolved(
  { ts, checker }: Pick<Compilation, "ts" | "checker">,
  symbol: Symbol,
): Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : symbol;
}

/** What a module exports, by name. */
export function exportsOf(
  compilation: Compilation,
  module: Symbol | undefined,
): [name: string, symbol: Symbol][] {
  return (module ? compilation.checker.getExportsOfModule(module) : [])
    .map((symbol) => [symbol.name, resolved(compilation, symbol)]);
}

/** A module that refers to each type, which gives a generic one its default arguments. */
function writeProbe(
  module: Module,
  requests: Request[],
  imported: string[],
): string {
  const from = literal(
    "file" in module ? `./${path.basename(module.file)}` : module.package,
  );
  const typeOf = ({ name, expression }: Request): string =>
    expression?.join("") ??
      (name.split(".").every(isName) ? `_all.${name}` : "never");
  return [
    `import type * as _all from ${from};`,
    `import type { ${imported.join(", ")} } from ${from};`,
    ...requests.map((one, i) => `export type _${i} = ${typeOf(one)};`),
  ].join("\n");
}

function findOwnFiles(
  host: Host,
  program: Program,
  named: string[],
): Set<SourceFile> {
  const files = spread(
    named.map((file) => sourceFileOf(program, file)),
    (file) =>
      (host.imports.get(file) ?? []).flatMap(({ target }) =>
        target && !host.isForeign(target) && program.getSourceFile(target) || []
      ),
  );
  // The user cannot mend a package, where such a byte is all but always in a comment.
  const garbled = [...files].find(({ fileName }) => host.garbled.has(fileName));
  if (!garbled) return files;
  throw new Failure(
    `Cannot read ${
      path.relative(".", garbled.fileName)
    }: it is neither UTF-8 nor UTF-16. Save it as UTF-8.`,
  );
}

/** `others` are further files to read. */
export function compile(
  ts: TypeScript,
  project: Project,
  module: Module,
  requests: Request[],
  others: string[],
): Compilation {
  const place = placeOf(module);
  const files = "file" in module ? [module.file, ...others] : others;
  const entries = "file" in module ? files : [module.package, ...files];
  const host = new Host(ts, project, place, entries);

  function compileWith(from: Module, imported: string[]): Compilation {
    const name = `${place}.~probe.ts`;
    const text = writeProbe(from, requests, imported);
    const program = host.program(files, name, text);
    const checker = program.getTypeChecker();
    const probe = program.getSourceFile(name)!;
    return {
      ts,
      checker,
      program,
      imports: host.imports,
      ownFiles: findOwnFiles(host, program, files),
      module: checker.getSymbolAtLocation(probe.statements[0].moduleSpecifier!),
      from,
      probe,
      aliases: probe.statements.slice(2),
    };
  }

  function compileFound(): Compilation {
    if ("file" in module) return compileWith(module, []);
    // Node's rules ask for an extension on a path into a package without `exports`.
    for (const name of [module.package, `${module.package}.js`]) {
      const compilation = compileWith({ package: name }, []);
      if (
        compilation.module ||
        host.imports.get(compilation.probe)![0].target?.endsWith("ts")
      ) {
        return compilation;
      }
    }
    throw new Failure(
      `Cannot read ${module.package}: there is no such file, and no such package with types. Give the path of a module, or install the package or its types.`,
    );
  }

  const compilation = compileFound();
  // Only the checker knows which names of an expression are exports, and not globals.
  const names = requests.flatMap(({ expression }) => namesIn(expression ?? []));
  const imported = exportsOf(compilation, compilation.module)
    .map(([name]) => name).filter((name) => names.includes(name));
  return imported.length
    ? compileWith(compilation.from, imported)
    : compilation;
}
