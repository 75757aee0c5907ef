// What an intersection with a primitive, an array or a class is to data.
import type { Compilation } from "../load/compilation.ts";
import type { Symbol, Type } from "../load/typescript_api.ts";

/** As `BrandName` in `types/exact/same.ts`. The checker escapes a symbol's name so. */
const BRAND_NAME = /^[_~]|[bB]rand/;

/** The type to check in the place of another. */
export interface Base {
  type: Type;
  /** What the other has besides, and a value of this one lacks. */
  added: "nothing" | "brand" | "fields";
}

export function isPrimitive({ ts }: Compilation, { flags }: Type): boolean {
  const { Object, Intersection, NonPrimitive } = ts.TypeFlags;
  return !(flags & (Object | Intersection | NonPrimitive));
}

export function isArrayLike({ checker }: Compilation, type: Type): boolean {
  return (type.types ?? [type]).some((part) =>
    checker.isArrayType(part) || checker.isTupleType(part) ||
    !!part.symbol && checker.isArrayLikeType(part)
  );
}

export function isOptional({ ts }: Compilation, field: Symbol): boolean {
  return (field.flags & ts.SymbolFlags.Optional) !== 0;
}

export function hasSymbolKey({ escapedName }: Symbol): boolean {
  return /^__[@#]/.test(escapedName);
}

/** Whether no data could differ in a type: one literal, a symbol, or an object of those. */
export function isMark(
  compilation: Compilation,
  type: Type,
  depth = 1,
): boolean {
  const { ts: { TypeFlags }, checker } = compilation;
  const { Never, Undefined, Void, BooleanLiteral, UniqueESSymbol, ESSymbol } =
    TypeFlags;
  const marks = Never | Undefined | Void | BooleanLiteral | UniqueESSymbol |
    ESSymbol;
  if (type.flags & marks || type.value !== undefined) return true;
  if (isPrimitive(compilation, type) || !depth) return false;
  const fields = checker.getPropertiesOfType(type);
  return fields.length > 0 &&
    fields.every((one) => isMark(compilation, checker.getTypeOfSymbol(one), 0));
}

/** Whether some objects have a field or a signature that is not named as a brand's is. */
function hasFields({ checker }: Compilation, parts: Type[]): boolean {
  return parts.some((part) =>
    checker.getIndexInfosOfType(part).length > 0 ||
    checker.getPropertiesOfType(part).some(({ escapedName }) =>
      !BRAND_NAME.test(escapedName)
    )
  );
}

/** `String` and `Omit<string, "a">` are objects to the checker, and strings in data. */
function primitiveBehind(
  { checker }: Compilation,
  type: Type,
): Type | undefined {
  const primitive = checker.getPropertyOfType(type, "charCodeAt")
    ? checker.getStringType()
    : checker.getPropertyOfType(type, "toPrecision") && checker.getNumberType();
  return primitive && checker.isTypeAssignableTo(primitive, type)
    ? primitive
    : undefined;
}

/** The fields that an array would have to be given: neither its own, nor its items. */
function addedToArray(compilation: Compilation, type: Type): Symbol[] {
  const { ts, checker } = compilation;
  const array = checker.getDeclaredTypeOfSymbol(
    checker.resolveName("Array", undefined, ts.SymbolFlags.Interface, false)!,
  );
  const own = checker.getPropertiesOfType(array).map(({ name }) => name);
  return checker.getPropertiesOfType(type).filter((field) =>
    !own.includes(field.name) && !/^\d+$/.test(field.name) &&
    !isOptional(compilation, field)
  );
}

function baseOfList(compilation: Compilation, type: Type): Base {
  const { checker } = compilation;
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    return { type, added: "nothing" };
  }
  const added = addedToArray(compilation, type);
  const hasKeys =
    added.some(({ escapedName }) => !BRAND_NAME.test(escapedName)) ||
    checker.getIndexInfosOfType(type).some(({ keyType, type: item }) =>
      keyType === checker.getStringType() && item !== checker.getAnyType()
    );
  return {
    type: type.types?.find((part) => checker.isTupleType(part)) ?? type,
    added: hasKeys ? "fields" : added.length ? "brand" : "nothing",
  };
}

function isClass({ ts }: Compilation, part: Type): boolean {
  return ((part.symbol?.flags ?? 0) & ts.SymbolFlags.Value) !== 0 &&
    !part.symbol!.name.startsWith("__");
}

export function baseOf(compilation: Compilation, type: Type): Base {
  const { ts, checker } = compilation;
  const itself: Base = { type, added: "nothing" };
  if (isPrimitive(compilation, type)) return itself;
  const parts = type.flags & ts.TypeFlags.Intersection ? type.types! : [];
  const primitives = parts.filter((part) => isPrimitive(compilation, part));
  if (!primitives.length && isArrayLike(compilation, type)) {
    return baseOfList(compilation, type);
  }
  const base = primitives.length
    ? primitives.find((one) =>
      primitives.every((other) => checker.isTypeAssignableTo(one, other))
    ) ?? primitives[0]
    : primitiveBehind(compilation, type) ??
      parts.find((part) => isClass(compilation, part));
  if (!base) return itself;
  if (checker.isTypeAssignableTo(base, type)) {
    return { type: base, added: "nothing" };
  }
  const others = parts.filter((part) =>
    part !== base && !isPrimitive(compilation, part)
  );
  // Two patterns, which are both checked.
  if (!others.length) return { type: base, added: "nothing" };
  if (!hasFields(compilation, others)) return { type: base, added: "brand" };
  // An instance may well have further fields.
  return primitives.length ? { type: base, added: "fields" } : itself;
}

/** Whether the fields that were added to a base look like data, and not like a brand. */
export function holdsData(compilation: Compilation, type: Type): boolean {
  const { checker } = compilation;
  return (type.types ?? []).some((part) =>
    !isPrimitive(compilation, part) &&
    (isArrayLike(compilation, part)
      ? isPrimitive(compilation, baseOf(compilation, type).type)
      : checker.getIndexInfosOfType(part).length > 0 ||
        checker.getPropertiesOfType(part).some((field) =>
          !BRAND_NAME.test(field.escapedName) &&
          !isMark(compilation, checker.getTypeOfSymbol(field))
        ))
  );
}
