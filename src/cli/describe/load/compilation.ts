import path from "node:path";
import { spread } from "../../../plan/graph.ts";
import { isName, literal } from "../../code.ts";
import { CommandError } from "../../command_error.ts";
import { REMOTE } from "./deno_graph.ts";
import type { Host, Import } from "./host.ts";
import { type Module, namesIn, type Request } from "./requests.ts";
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
  /** The names of those, and of the files of a package that is a part of the workspace. */
  inputs: string[];
  /** The module to describe, as it has been found. */
  from: Module;
  /** Its symbol. A file without exports has none. */
  module: Symbol | undefined;
  /** A module that is not on disk, and imports that one. */
  probe: SourceFile;
  /** For each request, the declaration of an alias of its type. */
  aliases: Node[];
  requests: Request[];
}

/** A module, and the types that are wanted of it. */
export interface Entry {
  module: Module;
  /** The module's file, or for a package a name in the folder that imports it. */
  place: string;
  requests: Request[];
  /** Further files to read. */
  others: string[];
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
  throw new CommandError(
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

/** Some files, and all that they lead to outside any installed package. */
function reachedFrom(
  host: Host,
  program: Program,
  files: SourceFile[],
): Set<SourceFile> {
  return spread(
    files,
    (file) =>
      (host.imports.get(file) ?? []).flatMap(({ target }) =>
        target && !host.isForeign(target) && program.getSourceFile(target) || []
      ),
  );
}

function findOwnFiles(
  host: Host,
  program: Program,
  named: string[],
): Set<SourceFile> {
  const sources = named.map((file) => sourceFileOf(program, file));
  const files = reachedFrom(host, program, sources);
  // The user cannot mend a package, where such a byte is all but always in a comment.
  const garbled = [...files].find(({ fileName }) => host.isGarbled(fileName));
  if (!garbled) return files;
  throw new CommandError(
    `Cannot read ${
      path.relative(".", garbled.fileName)
    }: it is neither UTF-8 nor UTF-16. Save it as UTF-8.`,
  );
}

function filesOf({ module, others }: Entry): string[] {
  return "file" in module ? [module.file, ...others] : others;
}

/** Before version 6, what a checker has read decides the order of a union's members. */
function checkerFor(ts: TypeScript, program: Program, count: number): Checker {
  return count > 1 && parseInt(ts.version) < 6
    ? ts.createTypeChecker(program)
    : program.getTypeChecker();
}

/**
 * Reads all entries as one program. Each function gives one's compilation, or throws its
 * failure.
 */
export function compileAll(
  host: Host,
  entries: Entry[],
): (() => Compilation)[] {
  const { ts, imports } = host;
  const froms = entries.map(({ module }) => module);
  const imported = entries.map((): string[] => []);
  const names = entries.map(({ place }, i) => `${place}.~probe${i}.ts`);
  const create = (): Program =>
    host.program(
      new Map(
        entries.map((
          { requests },
          i,
        ) => [names[i], writeProbe(froms[i], requests, imported[i])]),
      ),
    );
  host.add(
    entries.flatMap(filesOf),
    froms.flatMap((from) => "package" in from ? from.package : []),
  );
  let program = create();

  const probeOf = (i: number): SourceFile => program.getSourceFile(names[i])!;
  const symbolOf = (
    i: number,
    checker = program.getTypeChecker(),
  ): Symbol | undefined =>
    checker.getSymbolAtLocation(probeOf(i).statements[0].moduleSpecifier!);
  const isFound = (i: number): boolean =>
    "file" in froms[i] ||
    !!imports.get(probeOf(i))![0].target?.endsWith("ts") || !!symbolOf(i);

  // Node's rules ask for an extension on a path into a package without `exports`.
  const missed = [...entries.keys()].filter((i) => !isFound(i));
  const missedErrors = new Map<number, string | undefined>();
  for (const i of missed) {
    missedErrors.set(i, imports.get(probeOf(i))![0].error);
    froms[i] = { package: `${Object(froms[i]).package}.js` };
  }
  if (missed.length) program = create();

  // Only the checker knows which names of an expression are exports, and not globals.
  entries.forEach(({ requests }, i) => {
    const wanted = requests.flatMap(({ expression }) =>
      namesIn(expression ?? [])
    );
    const module = wanted.length ? symbolOf(i) : undefined;
    const exported = module
      ? program.getTypeChecker().getExportsOfModule(module)
      : [];
    imported[i] = exported.map(({ name }) => name).filter((name) =>
      wanted.includes(name)
    );
  });
  if (imported.flat().length) program = create();

  return entries.map((entry, i) => () => {
    if (!isFound(i)) {
      const error = missedErrors.get(i);
      throw new CommandError(
        `Cannot read ${
          Object(entry.module).package
        }: there is no such file, and no such package with types. Give the path of a module, or install the package or its types.${
          error ? `\n${error}` : ""
        }`,
      );
    }
    const checker = checkerFor(ts, program, entries.length);
    const ownFiles = findOwnFiles(host, program, filesOf(entry));
    const [, ...inputs] = reachedFrom(host, program, [probeOf(i), ...ownFiles]);
    return {
      ts,
      checker,
      program,
      imports,
      ownFiles,
      inputs: inputs.map(({ fileName }) => fileName),
      from: froms[i],
      module: symbolOf(i, checker),
      probe: probeOf(i),
      aliases: probeOf(i).statements.slice(2),
      requests: entry.requests,
    };
  });
}
