import { isIdentifier } from "../../../values.ts";
import { literal } from "../../code.ts";
import { missingBase } from "../load/broken_sources.ts";
import type { Symbol, Type } from "../load/typescript_api.ts";
import { isHidden, readClass } from "./classes.ts";
import { baseOf, hasSymbolKey, isMark, isOptional } from "./intersections.ts";
import { readList } from "./lists.ts";
import { isList } from "./members.ts";
import type { Reader } from "./reader.ts";
import { type Form, type Shape, type Use, useOfForm } from "./shape.ts";
import { readSignatures } from "./signatures.ts";

/** The names of a field that may be an object's brand. */
const BRAND_KEY = /^[_~]+brand_*$/i;

function readField(reader: Reader, parent: Shape, symbol: Symbol): Use {
  const { compilation } = reader;
  const { name } = symbol;
  const use = reader.use(compilation.checker.getTypeOfSymbol(symbol), {
    parent,
    symbol,
    label: isIdentifier(name) ? `.${name}` : `[${literal(name)}]`,
    key: { name },
    select: (text) => `${text}[${literal(name)}]`,
    written: reader.writtenTypes.of(symbol, parent.written),
  });
  // `unknown` swallows the `undefined` that a `?` adds.
  use.optional ||= isOptional(compilation, symbol);
  return use;
}

/** A field that is optional, or that could hold data, is a field like any other. */
function isBrand({ compilation }: Reader, field: Symbol): boolean {
  return BRAND_KEY.test(field.name) && !isOptional(compilation, field) &&
    isMark(compilation, compilation.checker.getTypeOfSymbol(field));
}

/** What the fields of a type leave unchecked, in words. */
function trustFor(
  reader: Reader,
  type: Type,
  unseen: Symbol[],
): string | undefined {
  const { compilation } = reader;
  const needed = unseen.filter((field) =>
    !hasSymbolKey(field) || !isOptional(compilation, field)
  );
  if (!needed.length) return undefined;
  const name = compilation.checker.typeToString(type);
  if ((type.symbol?.flags ?? 0) & compilation.ts.SymbolFlags.Class) {
    return `the class ${name}, which has private parts and is not exported as a value`;
  }
  return needed.some((field) => field.flags & compilation.ts.SymbolFlags.Method)
    ? `${name}, which has a method with a symbol for its key`
    : `the branded type ${name}`;
}

function readFields(reader: Reader, parent: Shape, type: Type): Form {
  const { ts, checker } = reader.compilation;
  const all = checker.getPropertiesOfType(type);
  const brands = all.filter((field) => isBrand(reader, field));
  const unseen = [...brands, ...all.filter((field) => isHidden(reader, field))];
  const fields = new Map(
    all.filter((field) => !unseen.includes(field))
      .map((field) => [field.name, readField(reader, parent, field)]),
  );
  const trust = trustFor(reader, type, unseen);
  const trusted = trust && { trust, brands: brands.map(({ name }) => name) };
  const signatures = checker.getIndexInfosOfType(type)
    .filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbol));
  if (signatures.length) {
    return {
      ...readSignatures(reader, parent, fields, signatures),
      ...trusted,
    };
  }
  // A copy without its other keys would take a method from what it works on.
  const hasMethod = all.some(({ flags }) => flags & ts.SymbolFlags.Method);
  const rest = hasMethod || reader.options.opensEmptyTypes && !all.length
    ? useOfForm({ kind: "primitive", type: "unknown" }, { parent, label: "" })
    : undefined;
  return { kind: "object", fields, rest, ...trusted };
}

/** The form of one type that is no union, and no primitive that a node can check. */
export function readObject(reader: Reader, shape: Shape): Form {
  const { compilation } = reader;
  const { ts: { TypeFlags }, checker } = compilation;
  const { type } = baseOf(compilation, shape.members[0]);
  if (type.flags & TypeFlags.NonPrimitive) return { kind: "anyObject" };
  if (type.flags & TypeFlags.UniqueESSymbol) {
    const trust = `the one symbol ${checker.typeToString(type)}`;
    return { kind: "primitive", type: "symbol", trust };
  }
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) {
    return { kind: "problem", what: `the type ${checker.typeToString(type)}` };
  }
  if (isList(compilation, type)) return readList(reader, shape, type);
  if (type.getCallSignatures().length || type.getConstructSignatures().length) {
    return { kind: "function", trust: "a function" };
  }
  const base = missingBase(compilation, type);
  if (base) {
    const what = `a type that extends ${base}, which is not found`;
    return { kind: "problem", what };
  }
  return readClass(reader, shape, type) ?? readFields(reader, shape, type);
}
