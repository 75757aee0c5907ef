import fs from "node:fs";
import path from "node:path";
import { Failure } from "../../failure.ts";
import type { Project } from "../../project.ts";
import { decodeSource } from "../../source_text.ts";
import { compilerOptionsFor } from "./compiler_options.ts";
import { askDeno, compilerPath, DenoGraph, REMOTE } from "./deno_graph.ts";
import type {
  Checker,
  Program,
  SourceFile,
  Specifier,
  Symbol,
  Type,
  TypeScript,
} from "./typescript_api.ts";

/** The name under which the compiler is shown the globals of Deno. */
const DENO_GLOBALS = "/~deno/globals.d.ts";

/** The user's files as TypeScript's checker sees them. None of them is run. */
export interface Compilation {
  ts: TypeScript;
  checker: Checker;
  program: Program;
  /** The specifiers in each file. */
  imports: Map<SourceFile, Specifier[]>;
  /** The roots, and then the other files that are no part of a package. */
  ownFiles: Set<SourceFile>;
  /** One of the named types, as it is without type arguments. */
  withDefaults(name: string): Type;
}

/** `file:line:column`, as editors and terminals follow it. */
export function locate(file: SourceFile, at: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(at);
  const name = file.fileName.startsWith(REMOTE)
    ? file.fileName.slice(REMOTE.length)
    : path.relative(".", file.fileName);
  return `${name}:${line + 1}:${character + 1}`;
}

/** A file's text. One in an unknown encoding is added to `garbled`. */
function readSource(file: string, garbled: Set<string>): string | undefined {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const bytes = fs.readFileSync(file);
  const text = decodeSource(bytes);
  if (text === undefined) garbled.add(file);
  return text ?? bytes.toString();
}

export function sourceFileOf(
  { program }: Pick<Compilation, "program">,
  file: string,
): SourceFile {
  const source = program.getSourceFile(compilerPath(fs.realpathSync(file)));
  if (source) return source;
  throw new Failure(
    `Cannot read ${file}: it is no TypeScript. Name a .ts or .d.ts file.`,
  );
}

/** What a file exports, by name, with each alias followed to its end. */
export function exportsOf(
  { ts, checker }: Compilation,
  module: Symbol | undefined,
): [name: string, symbol: Symbol][] {
  return (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
    symbol.name,
    symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol,
  ]);
}

/** The name of a module that is not on disk, beside `file`. */
function probeFor(file: string): string {
  return `${file}.~probe.ts`;
}

/** A module that refers to each type, which gives a generic one its default arguments. */
function writeProbe(file: string, types: string[]): string {
  const from = JSON.stringify(`./${path.basename(file)}`);
  const aliases = types.map((name, i) => `export type _${i} = all.${name};`);
  return [`import type * as all from ${from};`, ...aliases].join("\n");
}

/** `roots` are the file to describe, and then any others. `types` are named in the first. */
export function compile(
  ts: TypeScript,
  project: Project,
  roots: string[],
  types: string[],
): Compilation {
  const names = roots.map((root) => compilerPath(fs.realpathSync(root)));
  const { options, declarations } = compilerOptionsFor(ts, project, names[0]);
  const graph = project.kind === "deno"
    ? new DenoGraph(ts, options, names)
    : undefined;
  const imports = new Map<SourceFile, Specifier[]>();

  const host = ts.createCompilerHost(options);
  const denoGlobals = graph && askDeno(names[0], ["types"]);
  const garbled = new Set<string>();
  const probe = probeFor(names[0]);
  host.readFile = (name) => {
    if (name === DENO_GLOBALS) return denoGlobals;
    if (name === probe) return writeProbe(names[0], types);
    return readSource(graph?.localPath(name) ?? name, garbled);
  };
  host.resolveModuleNameLiterals = (specifiers, importer, _, options, file) => {
    imports.set(file, [...specifiers]);
    return specifiers.map((specifier) => {
      const mode = ts.getModeForUsageLocation(file, specifier, options);
      return graph?.resolve(specifier.text, importer) ??
        ts.resolveModuleName(
          specifier.text,
          importer,
          options,
          host,
          undefined,
          undefined,
          mode,
        );
    });
  };

  const globals = graph ? [DENO_GLOBALS] : declarations;
  const program = ts.createProgram(
    [...names, probe, ...globals],
    options,
    host,
  );
  const isOwn = (file: SourceFile): boolean =>
    file.fileName !== probe &&
    !file.fileName.includes("/node_modules/") &&
    !graph?.isCached(file.fileName) &&
    !program.isSourceFileDefaultLibrary(file);
  const ownFiles = new Set([
    ...roots.map((root) => sourceFileOf({ program }, root)),
    ...program.getSourceFiles().filter(isOwn),
  ]);
  // The user cannot mend a package, where such a byte is all but always in a comment.
  const unreadable = [...ownFiles].find(({ fileName }) =>
    garbled.has(fileName)
  );
  if (unreadable) {
    throw new Failure(
      `Cannot read ${
        path.relative(".", unreadable.fileName)
      }: it is neither UTF-8 nor UTF-16. Save it as UTF-8.`,
    );
  }
  const checker = program.getTypeChecker();
  const probed = checker.getSymbolAtLocation(program.getSourceFile(probe)!)!;
  const withDefaults = (name: string): Type =>
    checker.getDeclaredTypeOfSymbol(
      checker.getExportsOfModule(probed).find((alias) =>
        alias.name === `_${types.indexOf(name)}`
      )!,
    );
  return { ts, checker, program, imports, ownFiles, withDefaults };
}
