import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";

/** A type's members without `null` and `undefined`, and whether it has those. */
export interface Split {
  members: Type[];
  optional: boolean;
  nullable: boolean;
}

export function split(
  { ts: { TypeFlags }, checker }: Compilation,
  type: Type,
): Split {
  const all = type.flags & TypeFlags.Union ? type.types! : [type];
  const absent = TypeFlags.Undefined | TypeFlags.Void;
  const empty = absent | TypeFlags.Null | TypeFlags.Never;
  // The checker keeps `{ tag: 1 } & { tag: 2 }` in a union, though no value has that type.
  const isImpossible = (member: Type): boolean =>
    (member.flags & TypeFlags.Intersection) !== 0 &&
    checker.isTypeAssignableTo(member, checker.getNeverType());
  return {
    members: all.filter((member) =>
      !(member.flags & empty) && !isImpossible(member)
    ),
    optional: all.some(({ flags }) => flags & absent),
    nullable: all.some(({ flags }) => flags & TypeFlags.Null),
  };
}

/** To the compiler, a union with `{}`, `null` and `undefined` in it is `unknown`. */
export function isAnything(compilation: Compilation, type: Type): boolean {
  const { ts, checker } = compilation;
  const { members, optional, nullable } = split(compilation, type);
  const isEmpty = (member: Type): boolean =>
    member.symbol?.flags !== ts.SymbolFlags.Interface &&
    (member.flags & ts.TypeFlags.Object) !== 0 &&
    !checker.getPropertiesOfType(member).length &&
    checker.isTypeAssignableTo(checker.getStringType(), member) &&
    checker.isTypeAssignableTo(checker.getNumberType(), member);
  return optional && nullable && members.some(isEmpty);
}

/** The item of an array type, or of an interface that extends one and adds nothing. */
export function itemOf(
  { ts, checker }: Compilation,
  type: Type,
): Type | undefined {
  if (checker.isArrayType(type)) return checker.getTypeArguments(type)[0];
  const isInterface = (type.symbol?.flags ?? 0) & ts.SymbolFlags.Interface;
  if (!isInterface || !checker.isArrayLikeType(type)) return undefined;
  const array = checker.resolveName(
    "Array",
    undefined,
    ts.SymbolFlags.Interface,
    false,
  )!;
  const known = checker.getPropertiesOfType(
    checker.getDeclaredTypeOfSymbol(array),
  )
    .map(({ escapedName }) => escapedName);
  return checker.getPropertiesOfType(type).every(({ escapedName }) =>
      known.includes(escapedName)
    )
    ? checker.getIndexInfosOfType(type)[0]?.type
    : undefined;
}

export function isList(compilation: Compilation, type: Type): boolean {
  return compilation.checker.isTupleType(type) ||
    itemOf(compilation, type) !== undefined;
}
