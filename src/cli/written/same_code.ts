// Whether two texts are the same code, however a formatter has laid them out.
import type { Node, TypeScript } from "../describe/load/typescript_api.ts";

/** A node's children, without the parentheses and braces that change nothing. */
function childrenOf(ts: TypeScript, node: Node): Node[] {
  const children: Node[] = [];
  ts.forEachChild(node, (child) => {
    if (!ts.isEmptyStatement(child)) children.push(unwrapped(ts, child));
  });
  return children;
}

function unwrapped(ts: TypeScript, node: Node): Node {
  const mayWrap = ts.isParenthesizedExpression(node) ||
    ts.isParenthesizedTypeNode(node) ||
    ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node) ||
    ts.isBlock(node) && !ts.isFunctionLike(node.parent!);
  const [only, other] = mayWrap ? childrenOf(ts, node) : [];
  return only && !other ? only : node;
}

function operatorOf({ operatorToken }: Node): string | undefined {
  return operatorToken?.getText().match(/^(&&|\|\||\?\?)$/)?.[0];
}

/** The operands of `a && (b && c)`, which a formatter writes without the parentheses. */
function operandsOf(ts: TypeScript, root: Node): Node[] {
  const operands = [];
  for (const stack = [root]; stack.length;) {
    const node = stack.pop()!;
    if (operatorOf(node) !== operatorOf(root)) operands.push(node);
    else stack.push(unwrapped(ts, node.right!), unwrapped(ts, node.left!));
  }
  return operands;
}

/** A text that is the same for all layouts of a node. */
function outlineOf(ts: TypeScript, node: Node): string {
  const outlines = (nodes: Node[]): string =>
    nodes.map((one) => outlineOf(ts, one)).join();
  if (operatorOf(node)) {
    return `${operatorOf(node)}(${outlines(operandsOf(ts, node))})`;
  }
  // A key is the same with quotes and without.
  const kind = node.parent!.name === node ? "name" : node.kind;
  const isConstant = ts.isVariableDeclarationList(node) &&
    node.getText().startsWith("const");
  const own = JSON.stringify([
    kind,
    node.text,
    node.operator,
    node.isTypeOnly,
    isConstant,
  ]);
  return `${own}(${outlines(childrenOf(ts, node))})`;
}

/** One outline for each name that is imported, since imports may have been sorted or joined. */
function importsOf({ importClause, moduleSpecifier }: Node): string[] {
  const names = importClause?.namedBindings?.elements;
  if (!names || importClause.name) {
    return [`${importClause?.getText()} ${moduleSpecifier!.text}`];
  }
  return names.map(({ name, propertyName, isTypeOnly }) =>
    JSON.stringify([
      moduleSpecifier!.text,
      propertyName?.text,
      name!.text,
      !!(isTypeOnly || importClause.isTypeOnly),
    ])
  );
}

function outlineOfModule(ts: TypeScript, text: string): string | undefined {
  const file = ts.createSourceFile(
    "module.ts",
    text,
    ts.ScriptTarget.ESNext,
    true,
  );
  if (file.parseDiagnostics.length) return undefined;
  const statements = childrenOf(ts, file);
  return [
    ...file.typeReferenceDirectives.map(({ fileName }) => fileName),
    ...statements.filter(ts.isImportDeclaration).flatMap(importsOf).sort(),
    ...statements.filter((one) => !ts.isImportDeclaration(one)).map((one) =>
      outlineOf(ts, one)
    ),
  ].join("\n");
}

export function isSameCode(ts: TypeScript, a: string, b: string): boolean {
  const outline = outlineOfModule(ts, a);
  return outline !== undefined && outline === outlineOfModule(ts, b);
}
