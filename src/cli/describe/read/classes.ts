import type { Reader } from "./reader.ts";
import type { Form, Shape, Use } from "./shape.ts";
import type { Type } from "../load/typescript_api.ts";

/** Global classes whose type argument says nothing of the data in them. */
const BYTES = /^(\w+Array|DataView|Buffer)$/;

/** A use whose description gets a name, since a predicate has to call it. */
function useContents(
  reader: Reader,
  parent: Shape,
  type: Type,
  pattern: string,
): Use {
  const place = { parent, label: "", symbol: undefined };
  const shape: Shape = {
    members: [],
    form: { kind: "problem", what: "not read" },
    origin: undefined,
  };
  const select = (parent: string): string =>
    `(${parent} extends ${pattern} ? Item : never)`;
  shape.origin = { ...place, shape, optional: false, nullable: false, select };
  const target = reader.use(type, {
    parent: shape,
    label: "[]",
    select: (text) => text,
  });
  shape.form = { kind: "alias", target };
  return shape.origin;
}

function readCollection(reader: Reader, shape: Shape, of: "Map" | "Set"): Form {
  const { ts: { TypeFlags }, checker } = reader.compilation;
  const patterns = of === "Map"
    ? ["ReadonlyMap<infer Item, unknown>", "ReadonlyMap<unknown, infer Item>"]
    : ["ReadonlySet<infer Item>"];
  const types = checker.getTypeArguments(shape.members[0]).slice(
    0,
    patterns.length,
  );
  if (types.every(({ flags }) => flags & (TypeFlags.Any | TypeFlags.Unknown))) {
    return { kind: "instance", of };
  }
  const contents = types.map((type, i) =>
    useContents(reader, shape, type, patterns[i])
  );
  return { kind: "collection", of, contents };
}

/** The form of a type whose values are a class's instances; nothing for any other. */
export function readClass(reader: Reader, shape: Shape): Form | undefined {
  const { ts: { SymbolFlags }, checker } = reader.compilation;
  const [type] = shape.members;
  const { symbol } = type;
  if (
    !symbol || !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface))
  ) return undefined;
  const { name } = symbol;
  const isGeneric = type.target?.typeParameters?.length && !BYTES.test(name);
  const unchecked: Form = {
    kind: "problem",
    what: `the generic class ${name}, whose contents instanceof does not check`,
  };

  const meaning = SymbolFlags.Class | SymbolFlags.Interface;
  if (checker.resolveName(name, undefined, meaning, false) === symbol) {
    const collection = /^(?:Readonly)?(Map|Set)$/.exec(name)?.[1];
    if (collection) {
      return readCollection(reader, shape, collection as "Map" | "Set");
    }
    const isClass = symbol.flags & SymbolFlags.Value && name !== "Function" &&
      checker.getTypeOfSymbol(symbol).getConstructSignatures().length;
    if (isClass) return isGeneric ? unchecked : { kind: "instance", of: name };
  }
  if (
    !(symbol.flags & SymbolFlags.Class) || type.getConstructSignatures().length
  ) return undefined;
  if (isGeneric) return unchecked;
  return reader.importable.values.has(symbol)
    ? { kind: "instance", of: symbol }
    : {
      kind: "problem",
      what: `the class ${name}, which is not exported as a value`,
    };
}
