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
