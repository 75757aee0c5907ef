import { exportsOf } from "../load/compilation.ts";
import type { Symbol, Type } from "../load/typescript_api.ts";
import { hasSymbolKey } from "./intersections.ts";
import { globalNameOf } from "./members.ts";
import type { Reader } from "./reader.ts";
import type { Form, Shape } from "./shape.ts";

/** Global classes whose type argument says nothing of the data in them. */
const BYTES = /^(\w+Array|DataView|Buffer)$/;

const TEMPORAL = /^(Instant|Duration|ZonedDateTime|Plain\w+)$/;

const COLLECTION = /^(?:Readonly)?(Map|Set)$/;

/** Whether a field is private, protected, or has a symbol for its key. */
export function isHidden(
  { compilation: { ts } }: Reader,
  field: Symbol,
): boolean {
  const { Private, Protected } = ts.ModifierFlags;
  return hasSymbolKey(field) ||
    !!field.declarations?.some((one) =>
      ts.getCombinedModifierFlags(one) & (Private | Protected)
    );
}

function hasOnlyData(reader: Reader, type: Type): boolean {
  const { ts: { SymbolFlags }, checker } = reader.compilation;
  return checker.getPropertiesOfType(type).every((field) =>
    !isHidden(reader, field) &&
    !(field.flags & (SymbolFlags.Method | SymbolFlags.Accessor)) &&
    !checker.getTypeOfSymbol(field).getCallSignatures().length
  );
}

/** Whether a class has a type argument that says more than `instanceof` can see. */
function hasArguments({ compilation }: Reader, type: Type): boolean {
  const { ts: { TypeFlags }, checker } = compilation;
  const count = type.target?.typeParameters?.length;
  return !!count && !BYTES.test(type.symbol!.name) &&
    checker.getTypeArguments(type).slice(0, count)
      .some(({ flags }) => !(flags & (TypeFlags.Any | TypeFlags.Unknown)));
}

/** The name of a class of the global `Temporal`, such as `Temporal.Instant`. */
function temporalNameOf(
  { compilation }: Reader,
  symbol: Symbol,
): string | undefined {
  const { ts, checker } = compilation;
  const temporal = checker.resolveName(
    "Temporal",
    undefined,
    ts.SymbolFlags.Module,
    false,
  );
  const isMember = temporal &&
    exportsOf(compilation, temporal).some(([, member]) => member === symbol);
  return isMember && symbol.flags & ts.SymbolFlags.Value
    ? `Temporal.${symbol.name}`
    : undefined;
}

/** The class to check a type by: its global name, or its symbol if it has to be imported. */
export function classOf(
  reader: Reader,
  type: Type,
): string | Symbol | undefined {
  const { ts: { SymbolFlags }, checker } = reader.compilation;
  const { symbol } = type;
  if (!symbol || type.getConstructSignatures().length) return undefined;
  const temporal = TEMPORAL.test(symbol.name) && temporalNameOf(reader, symbol);
  if (temporal) return temporal;
  const isDeclared = (symbol.flags & SymbolFlags.Class) !== 0;
  const isData = isDeclared &&
    (reader.options.json || hasArguments(reader, type)) &&
    hasOnlyData(reader, type);
  if (isData) return undefined;

  const name = globalNameOf(reader.compilation, type);
  if (name && COLLECTION.test(name)) return COLLECTION.exec(name)![1];
  const isGlobal = name && symbol.flags & SymbolFlags.Value &&
    checker.getTypeOfSymbol(symbol).getConstructSignatures().length;
  if (isGlobal) return name;
  return isDeclared && reader.importable.values.has(symbol)
    ? symbol
    : undefined;
}

/** The form of a type whose values are a class's instances; nothing for any other. */
export function readClass(
  reader: Reader,
  parent: Shape,
  type: Type,
): Form | undefined {
  const of = classOf(reader, type);
  if (of === "Function") return { kind: "function" };
  if (of === "Map" || of === "Set") {
    const selectors = of === "Map" ? ["MapKey", "Content"] : ["Content"];
    const contents = selectors.map((selector, i) =>
      reader.use(reader.compilation.checker.getTypeArguments(type)[i], {
        parent,
        label: selector === "MapKey" ? " (its keys)" : "[]",
        select: (text, name) => `${name(selector)}<${text}>`,
        written: reader.writtenTypes.argumentsOf(parent.written, i),
      })
    );
    return { kind: "collection", of, contents };
  }
  if (of === undefined) return undefined;
  const trust = `the generic class ${
    type.symbol!.name
  }, whose contents instanceof does not check`;
  return { kind: "instance", of, ...hasArguments(reader, type) && { trust } };
}
