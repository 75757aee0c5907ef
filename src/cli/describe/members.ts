import type { Compilation } from "./compilation.ts";
import type { Type, TypeScript } from "./typescript_api.ts";

/** A type's members without `null` and `undefined`, and whether it has those. */
export interface Split {
  members: Type[];
  optional: boolean;
  nullable: boolean;
}

export function split({ TypeFlags }: TypeScript, type: Type): Split {
  const all = type.flags & TypeFlags.Union ? type.types! : [type];
  const absent = TypeFlags.Undefined | TypeFlags.Void;
  const empty = absent | TypeFlags.Null | TypeFlags.Never;
  return {
    members: all.filter(({ flags }) => !(flags & empty)),
    optional: all.some(({ flags }) => flags & absent),
    nullable: all.some(({ flags }) => flags & TypeFlags.Null),
  };
}

/** To the compiler, a union with `{}`, `null` and `undefined` in it is `unknown`. */
export function isAnything({ ts, checker }: Compilation, type: Type): boolean {
  const { members, optional, nullable } = split(ts, type);
  const isEmpty = (member: Type): boolean =>
    member.symbol?.flags !== ts.SymbolFlags.Interface &&
    (member.flags & ts.TypeFlags.Object) !== 0 &&
    !checker.getPropertiesOfType(member).length &&
    checker.isTypeAssignableTo(checker.getStringType(), member) &&
    checker.isTypeAssignableTo(checker.getNumberType(), member);
  return optional && nullable && members.some(isEmpty);
}
