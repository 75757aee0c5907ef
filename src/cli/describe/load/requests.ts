// What the command line names: a module, and types of it.
import fs from "node:fs";
import { isName } from "../../code.ts";
import { CommandError } from "../../command_error.ts";
import { checkIsFile, compilerPath } from "../../project.ts";
import type { Node, TypeScript } from "./typescript_api.ts";

/** A module, as another one would import it. */
export type Module = { file: string } | { package: string };

/** A name of a package, with its path or its registry. */
const PACKAGE_NAME = /^(?:(?:npm|jsr|node):.+|@?[\w-][\w.@-]*(?:\/[\w.@-]+)*)$/;

/** `FILE` is a package if it is spelt like one, and no file is there. */
export function moduleOf(name: string): Module {
  const isPackage = PACKAGE_NAME.test(name) && !/\.[cm]?tsx?$/.test(name) &&
    !fs.statSync(name, { throwIfNoEntry: false })?.isFile();
  if (isPackage) return { package: name };
  checkIsFile(name);
  return { file: compilerPath(fs.realpathSync(name)) };
}

/** The `TYPE` of `NAME=TYPE`. Every second piece is a name that it refers to. */
export type Expression = string[];

/** A type to describe: an export, as `Order` or `Shop.Order`, or an expression. */
export interface Request {
  name: string;
  expression: Expression | undefined;
}

function parseExpression(
  ts: TypeScript,
  word: string,
  text: string,
): Expression {
  const file = ts.createSourceFile(
    "type.ts",
    `type _ = ${text}`,
    ts.ScriptTarget.ESNext,
    true,
  );
  if (file.parseDiagnostics.length || file.statements.length > 1) {
    throw new CommandError(
      `Cannot describe ${word}: what follows the = is no type. Put the whole argument in single quotes, so that the shell leaves it alone.`,
    );
  }
  const type = file.statements[0].type!;
  const pieces: string[] = [];
  let end = type.getStart();
  function visit(node: Node): void {
    const { typeName, exprName, left } = node.parent!;
    if (ts.isIdentifier(node) && [typeName, exprName, left].includes(node)) {
      pieces.push(file.text.slice(end, node.getStart()), node.getText());
      end = node.end;
    }
    ts.forEachChild(node, visit);
  }
  visit(type);
  return [...pieces, file.text.slice(end, type.end)];
}

export function requestOf(ts: TypeScript, word: string): Request {
  const [, name, text] = /^([^=]*)=([^]*)$/.exec(word) ?? [];
  if (name === undefined) return { name: word, expression: undefined };
  if (isName(name)) {
    return { name, expression: parseExpression(ts, word, text) };
  }
  throw new CommandError(
    `Cannot describe ${word}: what stands before the = has to be a name for the type, as in Users=Page<User>.`,
  );
}

export function namesIn(expression: Expression): string[] {
  return expression.filter((_, i) => i % 2);
}
