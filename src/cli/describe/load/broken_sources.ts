// Where the checker cannot read something, it goes on with `any` or with less. Each
// such place is an error, since the description would check too little.
import { isBuiltin } from "node:module";
import { spread } from "../../../plan/graph.ts";
import { type Compilation, locate, resolved } from "./compilation.ts";
import type { Import } from "./host.ts";
import type { Node, SourceFile, Specifier, Type } from "./typescript_api.ts";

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
  return specifier.pos >= 0 && !bringsNothing && !ASSET.test(specifier.text) &&
    !checker.getSymbolAtLocation(specifier);
}

function brokenImportsIn(compilation: Compilation, file: SourceFile): Import[] {
  return (compilation.imports.get(file) ?? [])
    .filter(({ specifier }) => isBrokenImport(compilation, specifier));
}

function faultOf({ specifier, error }: Import): string {
  const place = locate(specifier.getSourceFile(), specifier.getStart());
  const fault = `${place}: the import of ${
    JSON.stringify(specifier.text)
  } does not resolve to types. Install the package or its types, or mend the path.`;
  return error ? `${fault} Deno says: ${error}` : fault;
}

/** One line for each fault of syntax. */
export function syntaxFaultsIn(
  { ts, program }: Compilation,
  file: SourceFile,
): string[] {
  return program.getSyntacticDiagnostics(file).map(({ start, messageText }) =>
    `${locate(file, start!)}: ${
      ts.flattenDiagnosticMessageText(messageText, " ")
    }`
  );
}

/** One line for each import that does not resolve, but for those of Node's modules. */
export function importFaultsIn(
  compilation: Compilation,
  file: SourceFile,
): string[] {
  return brokenImportsIn(compilation, file)
    .filter(({ specifier }) => !isBuiltin(specifier.text)).map(faultOf);
}

/** The specifier of the import that a node is, or is a part of. */
function specifierAround(node: Node | undefined): Specifier | undefined {
  while (node && !node.moduleSpecifier) node = node.parent;
  return node?.moduleSpecifier;
}

/**
 * The same for those imports alone that some declarations rest on. A package may
 * import what is not installed, such as an optional peer, for its other types.
 */
export function importFaultsUnder(
  compilation: Compilation,
  declarations: Node[],
): string[] {
  const { ts, checker, program } = compilation;
  const broken = new Set(
    program.getSourceFiles().flatMap((file) =>
      brokenImportsIn(compilation, file)
    ),
  );
  const used = new Set<Specifier | undefined>();

  function follow(name: Node): readonly Node[] {
    if (name.left) return [...follow(name.left), ...follow(name.right!)];
    const symbol = checker.getSymbolAtLocation(name);
    if (!symbol) return [];
    used.add(specifierAround(symbol.declarations?.[0]));
    return resolved(compilation, symbol).declarations ?? [];
  }

  // An object's fields are among `declarations` if they matter, and a function's never do.
  function below(node: Node): Node[] {
    const isFunction = ts.isFunctionLike(node) &&
      !ts.isIndexSignatureDeclaration(node);
    if (isFunction || ts.isTypeLiteralNode(node)) return [];
    if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node)) {
      return [...node.heritageClauses ?? []];
    }
    if (ts.isModuleDeclaration(node) || node === node.getSourceFile()) {
      return [];
    }
    used.add(node.argument?.literal);
    const name = ts.isExpressionWithTypeArguments(node)
      ? node.expression
      : node.typeName ?? node.exprName;
    const nodes = name ? [...follow(name)] : [];
    ts.forEachChild(node, (child) => void nodes.push(child));
    return nodes;
  }

  if (broken.size) spread(declarations, below);
  return [...broken].filter(({ specifier }) => used.has(specifier)).map(
    faultOf,
  );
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
    for (const base of clauses?.flatMap((clause) => clause.types!) ?? []) {
      const found = checker.getTypeAtLocation(base);
      if (isUnresolved(found)) return base.getText();
      types.add(found);
    }
  }
}
