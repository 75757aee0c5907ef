import { isName, lowerFirstWord, pascalCase } from "../../code.ts";
import { CommandError } from "../../command_error.ts";
import { type Compilation, exportsOf } from "../load/compilation.ts";
import type { Request } from "../load/requests.ts";
import type { Node, Symbol } from "../load/typescript_api.ts";
import { isGeneric, isType } from "./importable.ts";
import type { Reader } from "./reader.ts";
import type { Use } from "./shape.ts";

/** A type to describe, and the name of the constant that is exported for it. */
export interface Root extends Request {
  constant: string;
  /** The way to it through the module's exports, unless it is an expression. */
  path: string[];
  use: Use;
}

/** The names of the exported types that are not generic. */
function typesOf(compilation: Compilation): string[] {
  return exportsOf(compilation, compilation.module)
    .filter(([, symbol]) => isType(compilation, symbol) && !isGeneric(symbol))
    .map(([name]) => name);
}

function findType(
  compilation: Compilation,
  file: string,
  path: string[],
): Symbol {
  const name = path.join(".");
  let found = compilation.module;
  for (const step of path) {
    found = exportsOf(compilation, found).find(([one]) => one === step)?.[1];
  }
  if (!found || !isType(compilation, found)) {
    const all = typesOf(compilation);
    const some = all.length
      ? ` Some that it has: ${all.slice(0, 10).join(", ")}.`
      : "";
    throw new CommandError(
      `Cannot describe ${name}: ${file} exports no such type. Export it there, or give a type expression as 'NAME=TYPE'.${some}`,
    );
  }
  const parameters = found.declarations?.flatMap((one) =>
    one.typeParameters ?? []
  );
  if (parameters?.every((parameter) => parameter.default)) return found;
  throw new CommandError(
    `Cannot describe ${name} of ${file}: it is generic. Give it its arguments, as in 'My${found.name}=${name}<…>'.`,
  );
}

function refuseFaultsIn(
  { ts, program }: Compilation,
  alias: Node,
  name: string,
): void {
  const fault = program.getSemanticDiagnostics(alias.getSourceFile())
    .find(({ start = -1 }) => start >= alias.type!.pos && start < alias.end);
  if (!fault) return;
  const message = ts.flattenDiagnosticMessageText(fault.messageText, " ");
  throw new CommandError(
    `Cannot describe ${name}=${
      alias.type!.getText()
    }: ${message} It may use globals, and what the module exports.`,
  );
}

function constantFor(name: string): string {
  const joined = name.replaceAll(".", "");
  const stem = isName(joined)
    ? joined
    : pascalCase(name).replace(/^(?=\d|$)/, "_");
  return `${lowerFirstWord(stem)}Description`;
}

function readRoot(
  reader: Reader,
  file: string,
  request: Request,
  alias?: Node,
): Root {
  const { compilation, writtenTypes } = reader;
  const { checker } = compilation;
  const { name, expression } = request;
  if (expression) {
    refuseFaultsIn(compilation, alias!, name);
    const use = reader.use(checker.getTypeAtLocation(alias!.name!), {
      parent: undefined,
      label: name,
      written: writtenTypes.ofNode(alias!.type!),
    });
    return { ...request, constant: constantFor(name), path: [], use };
  }
  const isExport = exportsOf(compilation, compilation.module).some(([one]) =>
    one === name
  );
  const path = isExport ? [name] : name.split(".");
  const symbol = findType(compilation, file, path);
  const label = name === "default"
    ? symbol.declarations?.[0].name?.getText() ?? name
    : name;
  const type = isGeneric(symbol)
    ? checker.getTypeAtLocation(alias!.name!)
    : checker.getDeclaredTypeOfSymbol(symbol);
  const written = isGeneric(symbol)
    ? writtenTypes.ofNode(alias!.type!)
    : writtenTypes.of(symbol);
  const use = reader.use(type, { parent: undefined, label, symbol, written });
  return { ...request, constant: constantFor(label), path, use };
}

/** The types that are asked for, or else all that are not generic. */
export function findRoots(
  file: string,
  requests: Request[],
  reader: Reader,
): Root[] {
  const { compilation } = reader;
  const all = requests.length
    ? requests
    : typesOf(compilation).map((name) => ({ name, expression: undefined }));
  if (!all.length) {
    throw new CommandError(
      `Cannot describe ${file}: it exports no type that is not generic. Export one, or give a type expression as 'NAME=TYPE'.`,
    );
  }
  const names = new Map<string, string>();
  return all.map((request, i) => {
    const root = readRoot(reader, file, request, compilation.aliases[i]);
    if (names.has(root.constant)) {
      throw new CommandError(
        `Cannot describe ${file}: both ${
          names.get(root.constant)
        } and ${root.name} would give ${root.constant}. Name only one of them.`,
      );
    }
    names.set(root.constant, root.name);
    return root;
  });
}
