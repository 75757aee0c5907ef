// `precompile` has its modules held against `Description<T>`, which knows no node for
// some types that `describe` takes. Those are marked, and passed over there.
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import { baseOf, hasSymbolKey, isPrimitive } from "../read/intersections.ts";
import { isList } from "../read/members.ts";
import type { Use } from "../read/shape.ts";

function isUnusualMember(compilation: Compilation, member: Type): boolean {
  const { checker } = compilation;
  if (isList(compilation, member)) {
    return !checker.isArrayType(member) && !checker.isTupleType(member);
  }
  if (isPrimitive(compilation, baseOf(compilation, member).type)) {
    return !(member.types ?? [member]).some((part) =>
      isPrimitive(compilation, part)
    );
  }
  return checker.getPropertiesOfType(member).some(hasSymbolKey);
}

export function isUnusual(
  compilation: Compilation,
  { shape: { form, members }, dropped }: Use,
): boolean {
  if (dropped.length) return true;
  return !form.trust &&
    ["primitive", "array", "tuple", "object"].includes(form.kind) &&
    members.some((member) => isUnusualMember(compilation, member));
}
