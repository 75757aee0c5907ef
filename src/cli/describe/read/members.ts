import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import {
  baseOf,
  holdsData,
  isArrayLike,
  isPrimitive,
} from "./intersections.ts";

/** A type's members without `null` and `undefined`, and whether it has those. */
export interface Split {
  members: Type[];
  optional: boolean;
  nullable: boolean;
  /** The members that no data can have, such as `"left" & { signal: string }`. */
  dropped: Type[];
}

/**
 * A primitive or an array with fields comes of two unions that are intersected, or is
 * a brand. It is no brand if its fields are those of an object in the same union, or
 * look like data where it has no name and does not stand alone. `isMerged` says that
 * two declarations of a field have made the type.
 */
function findImpossible(
  compilation: Compilation,
  all: Type[],
  isMerged: boolean,
): Type[] {
  const { ts, checker } = compilation;
  const mixed = all.filter((member) =>
    member.flags & ts.TypeFlags.Intersection &&
    baseOf(compilation, member).added === "fields"
  );
  if (!mixed.length) return [];
  const others = all.filter((member) => !mixed.includes(member));
  const isObject = (part: Type): boolean =>
    !isPrimitive(compilation, part) && !isArrayLike(compilation, part);
  const parts = new Set(
    others.filter((other) => other.types?.every(isObject)).flatMap((
      { types },
    ) => types!),
  );
  return mixed.filter((member) =>
    member.types!.some((part) => others.includes(part) || parts.has(part)) ||
    !member.aliasSymbol && (isMerged || all.length > 1) &&
      holdsData(compilation, member) ||
    others.some((other) =>
      isPrimitive(compilation, other) &&
      checker.isTypeAssignableTo(member, other)
    )
  );
}

export function split(
  compilation: Compilation,
  type: Type,
  isMerged = false,
): Split {
  const { ts: { TypeFlags }, checker } = compilation;
  const all = type.flags & TypeFlags.Union ? type.types! : [type];
  const absent = TypeFlags.Undefined | TypeFlags.Void;
  const empty = absent | TypeFlags.Null | TypeFlags.Never;
  // The checker keeps `{ tag: 1 } & { tag: 2 }` in a union, though no value has that type.
  const isNever = (member: Type): boolean =>
    (member.flags & TypeFlags.Intersection) !== 0 &&
    checker.isTypeAssignableTo(member, checker.getNeverType());
  const filled = all.filter((one) => !(one.flags & empty));
  const dropped = findImpossible(compilation, filled, isMerged);
  return {
    members: filled.filter((one) => !dropped.includes(one) && !isNever(one)),
    optional: all.some(({ flags }) => flags & absent),
    nullable: all.some(({ flags }) => flags & TypeFlags.Null),
    dropped,
  };
}

/** To the compiler, a union with `{}`, `null` and `undefined` in it is `unknown`. */
export function isAnything(
  { ts, checker }: Compilation,
  { members, optional, nullable }: Split,
): boolean {
  const isEmpty = (member: Type): boolean =>
    member.symbol?.flags !== ts.SymbolFlags.Interface &&
    (member.flags & ts.TypeFlags.Object) !== 0 &&
    !checker.getPropertiesOfType(member).length &&
    checker.isTypeAssignableTo(checker.getStringType(), member) &&
    checker.isTypeAssignableTo(checker.getNumberType(), member);
  return optional && nullable && members.some(isEmpty);
}

/** The name of a class or an interface that is global. */
export function globalNameOf(
  { ts, checker }: Compilation,
  { symbol }: Type,
): string | undefined {
  const meaning = ts.SymbolFlags.Class | ts.SymbolFlags.Interface;
  const isGlobal = symbol && symbol.flags & meaning &&
    checker.resolveName(symbol.name, undefined, meaning, false) === symbol;
  return isGlobal ? symbol.name : undefined;
}

/** Whether data has an array for a type. */
export function isList(compilation: Compilation, member: Type): boolean {
  const { type } = baseOf(compilation, member);
  return !isPrimitive(compilation, type) &&
    (isArrayLike(compilation, type) ||
      /^(Iterable|ArrayLike)$/.test(globalNameOf(compilation, type) ?? ""));
}

/** What a rule can be about. */
export type Sort =
  | "string"
  | "number"
  | "bigint"
  | "array"
  | "collection"
  | "other";

export function sortOf(compilation: Compilation, member: Type): Sort {
  const { StringLike, NumberLike, BigIntLike } = compilation.ts.TypeFlags;
  const { flags } = baseOf(compilation, member).type;
  if (flags & StringLike) return "string";
  if (flags & NumberLike) return "number";
  if (flags & BigIntLike) return "bigint";
  if (isList(compilation, member)) return "array";
  const name = globalNameOf(compilation, baseOf(compilation, member).type);
  return /^(Readonly)?(Map|Set)$/.test(name ?? "") ? "collection" : "other";
}
