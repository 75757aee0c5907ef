import { lowerFirstWord } from "../../code.ts";
import { Failure } from "../../failure.ts";
import { exportsOf, sourceFileOf } from "../load/compilation.ts";
import { type Export, isGeneric, isType } from "./importable.ts";
import type { Reader } from "./reader.ts";
import type { Symbol } from "../load/typescript_api.ts";
import type { Use } from "./shape.ts";

/** A type to describe, and the name of the constant that is exported for it. */
export interface Root {
  constant: string;
  type: Pick<Export, "from" | "path">;
  use: Use;
}

/** The types that are named, as `Order` or `Shop.Order`, or else all that can be. */
export function findRoots(
  file: string,
  names: string[],
  reader: Reader,
): Root[] {
  const { compilation } = reader;
  const source = sourceFileOf(compilation, file);
  const module = compilation.checker.getSymbolAtLocation(source);
  const all = exportsOf(compilation, module)
    .filter(([, symbol]) => isType(compilation, symbol) && !isGeneric(symbol))
    .map(([name]) => name);
  if (!names.length && !all.length) {
    throw new Failure(
      `Cannot describe ${file}: it exports no type that is not generic. Export one.`,
    );
  }

  function find(name: string): Symbol {
    let found = module;
    for (const step of name.split(".")) {
      found = exportsOf(compilation, found).find(([exported]) =>
        exported === step
      )?.[1];
    }
    if (!found || !isType(compilation, found)) {
      const some = all.length
        ? ` Some that it has: ${all.slice(0, 10).join(", ")}.`
        : "";
      throw new Failure(
        `Cannot describe ${name}: ${file} exports no such type. Export it there.${some}`,
      );
    }
    const parameters = found.declarations?.flatMap((one) =>
      one.typeParameters ?? []
    );
    if (parameters?.every((parameter) => parameter.default)) return found;
    throw new Failure(
      `Cannot describe ${name} of ${file}: it is generic. Export an alias that gives it its arguments, as in "export type My${found.name} = ${name}<…>", and name that.`,
    );
  }

  const constants = new Map<string, string>();
  return (names.length ? names : all).map((name) => {
    const symbol = find(name);
    const spelt = name === "default"
      ? symbol.declarations?.[0].name?.getText() ?? name
      : name;
    const constant = `${lowerFirstWord(spelt.replaceAll(".", ""))}Description`;
    if (constants.has(constant)) {
      throw new Failure(
        `Cannot describe ${file}: both ${
          constants.get(constant)
        } and ${name} would give ${constant}. Name only one of them.`,
      );
    }
    constants.set(constant, name);
    const type = isGeneric(symbol)
      ? compilation.withDefaults(name)
      : compilation.checker.getDeclaredTypeOfSymbol(symbol);
    return {
      constant,
      type: { from: { file: source.fileName }, path: name.split(".") },
      use: reader.use(type, { parent: undefined, label: spelt, symbol }),
    };
  });
}
