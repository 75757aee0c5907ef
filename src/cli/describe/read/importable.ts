// What the written file can import, and so call by its name.
import { isName } from "../../code.ts";
import { type Compilation, exportsOf } from "../load/compilation.ts";
import type { Module } from "../load/requests.ts";
import { split } from "./members.ts";
import { keyOf } from "./shape.ts";
import type { Symbol, Type } from "../load/typescript_api.ts";

/** An export of a file or of a package. `path` goes on through its namespaces. */
export interface Export {
  from: Module;
  path: string[];
  symbol: Symbol;
}

/** An exported type, with its members. */
export interface NamedType extends Export {
  members: Type[];
  /** Whether it has others, which no data can have. */
  hasDropped: boolean;
}

export interface Importable {
  /** The types that are not generic, by the key of their members. */
  types: Map<string, NamedType>;
  /** The classes that exist at run time. */
  values: Map<Symbol, Export>;
}

export function isType(
  { ts: { SymbolFlags } }: Compilation,
  { flags }: Symbol,
): boolean {
  const { Class, Interface, TypeAlias, Enum } = SymbolFlags;
  return (flags & (Class | Interface | TypeAlias | Enum)) !== 0;
}

export function isGeneric({ declarations = [] }: Symbol): boolean {
  return declarations.some((one) => one.typeParameters?.length);
}

/** The module to describe, the packages that it imports itself, and the user's other files. */
function modulesOf(compilation: Compilation): Export[] {
  const { checker, program, imports, ownFiles, from, module } = compilation;
  const own = [...ownFiles].map((one) => ({
    from: { file: one.fileName },
    symbol: checker.getSymbolAtLocation(one),
  }));
  const source = "file" in from && program.getSourceFile(from.file);
  const packages = (source && imports.get(source) || [])
    .filter(({ specifier, isAlias }) =>
      !specifier.text.startsWith(".") && !isAlias
    )
    .map(({ specifier }) => ({
      from: { package: specifier.text },
      symbol: checker.getSymbolAtLocation(specifier),
    }));
  // A package that is linked from a folder has its files among the user's own.
  return [{ from, symbol: module }, ...packages, ...own]
    .flatMap(({ from, symbol }) => symbol ? [{ from, path: [], symbol }] : []);
}

/** Whether some module on the way hands the export on as a type only. */
function isTypeOnly(
  { checker }: Compilation,
  module: Symbol,
  name: string,
): boolean {
  return !checker.getPropertyOfType(checker.getTypeOfSymbol(module), name);
}

/** A class that the user has only declared has no code, unless a script stands beside. */
function existsAtRunTime(
  { ts, ownFiles }: Compilation,
  { declarations = [] }: Symbol,
): boolean {
  return declarations.filter(ts.isClassLike).every((node) => {
    const file = node.getSourceFile();
    if (!ownFiles.has(file)) return true;
    const script = file.fileName.replace(/\.d\.([cm]?)ts$/, ".$1js");
    return script === file.fileName
      ? !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)
      : ts.sys.fileExists(script);
  });
}

/** For each type and value, the shortest way to import it. */
export function findImportable(
  compilation: Compilation,
): Importable {
  const { ts, checker } = compilation;
  const { Class, Module } = ts.SymbolFlags;
  const types = new Map<string, NamedType>();
  const values = new Map<Symbol, Export>();
  const modules = modulesOf(compilation);
  const entered = new Set<Symbol>();

  for (const module of modules) {
    if (entered.has(module.symbol)) continue;
    entered.add(module.symbol);
    for (const [name, symbol] of exportsOf(compilation, module.symbol)) {
      if (!isName(name)) continue;
      const found = { from: module.from, path: [...module.path, name], symbol };
      if (symbol.flags & Module) modules.push(found);
      const isValue = symbol.flags & Class &&
        existsAtRunTime(compilation, symbol) &&
        !isTypeOnly(compilation, module.symbol, name);
      if (isValue && !values.has(symbol)) values.set(symbol, found);
      if (!isType(compilation, symbol) || isGeneric(symbol)) continue;

      const { members, optional, nullable, dropped } = split(
        compilation,
        checker.getDeclaredTypeOfSymbol(symbol),
      );
      const key = keyOf(members);
      if (!optional && !nullable && !types.has(key)) {
        types.set(key, { ...found, members, hasDropped: dropped.length > 0 });
      }
    }
  }
  return { types, values };
}
