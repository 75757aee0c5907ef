// What the written file can import, and so call by its name.
import { isIdentifier } from "../../../values.ts";
import { type Compilation, exportsOf } from "../load/compilation.ts";
import { split } from "./members.ts";
import { keyOf } from "./shape.ts";
import type { SourceFile, Symbol, Type } from "../load/typescript_api.ts";

/** An export of a file or of a package. `path` goes on through its namespaces. */
export interface Export {
  from: { file: string } | { package: string };
  path: string[];
  symbol: Symbol;
}

/** An exported type, with its members. */
export interface NamedType extends Export {
  members: Type[];
}

export interface Importable {
  /** The types that are not generic, by the key of their members. */
  types: Map<string, NamedType>;
  /** The classes and enums that exist at run time. */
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

/** The user's own files, and the packages that `file` itself imports. */
function modulesOf(compilation: Compilation, file: SourceFile): Export[] {
  const { checker, imports, ownFiles } = compilation;
  const own = [...ownFiles].map((one) => ({
    from: { file: one.fileName },
    symbol: checker.getSymbolAtLocation(one),
  }));
  const packages = (imports.get(file) ?? [])
    .filter(({ text }) => !text.startsWith("."))
    .map((specifier) => ({
      from: { package: specifier.text },
      symbol: checker.getSymbolAtLocation(specifier),
    }));
  // A package that is linked from a folder has its files among the user's own.
  return [own[0], ...packages, ...own.slice(1)]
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

/** For each type and value, the shortest way to import it. */
export function findImportable(
  compilation: Compilation,
  file: SourceFile,
): Importable {
  const { ts, checker } = compilation;
  const { Class, RegularEnum, Module } = ts.SymbolFlags;
  const types = new Map<string, NamedType>();
  const values = new Map<Symbol, Export>();
  const modules = modulesOf(compilation, file);
  const entered = new Set<Symbol>();

  for (const module of modules) {
    if (entered.has(module.symbol)) continue;
    entered.add(module.symbol);
    for (const [name, symbol] of exportsOf(compilation, module.symbol)) {
      if (!isIdentifier(name)) continue;
      const found = { from: module.from, path: [...module.path, name], symbol };
      if (symbol.flags & Module) modules.push(found);
      const isValue = symbol.flags & (Class | RegularEnum) &&
        !isTypeOnly(compilation, module.symbol, name);
      if (isValue && !values.has(symbol)) values.set(symbol, found);
      if (!isType(compilation, symbol) || isGeneric(symbol)) continue;

      const { members, optional, nullable } = split(
        compilation,
        checker.getDeclaredTypeOfSymbol(symbol),
      );
      const key = keyOf(members);
      if (!optional && !nullable && !types.has(key)) {
        types.set(key, { ...found, members });
      }
    }
  }
  return { types, values };
}
