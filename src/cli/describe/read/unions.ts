import { isList } from "./members.ts";
import { groupPrimitives, valueOf } from "./primitives.ts";
import type { Reader } from "./reader.ts";
import type { Form, Shape, Use } from "./shape.ts";
import { bestTagKey, patternFor, signsOf } from "./signs.ts";
import type { Type } from "../load/typescript_api.ts";

const NO_OBJECT =
  "string | number | boolean | bigint | symbol | readonly unknown[]";

/** Whether a type is an object that is checked by its fields. */
function isRecordLike(reader: Reader, type: Type): boolean {
  const { ts: { TypeFlags, SymbolFlags } } = reader.compilation;
  return (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0 &&
    !isList(reader.compilation, type) &&
    !((type.symbol?.flags ?? 0) & SymbolFlags.Class);
}

/** The type of some of a union's members, from the text of the whole. */
function selectorFor(reader: Reader, all: Type[], some: Type[]): Use["select"] {
  const { compilation } = reader;
  const others = all.filter((type) => !some.includes(type));
  const selectsAlone = (test: (type: Type) => boolean): boolean =>
    some.every(test) && !others.some(test);
  const isNoObject = (type: Type): boolean =>
    isList(compilation, type) ||
    groupPrimitives(compilation, [type]).length > 0;

  if (some.every((type) => valueOf(compilation, type)?.member)) {
    const values = some.map((type) => JSON.stringify(type.value)).join(" | ");
    return (text) => `Extract<${text}, ${values}>`;
  }
  if (selectsAlone((type) => isList(compilation, type))) {
    return (text) => `Extract<${text}, readonly unknown[]>`;
  }
  if (selectsAlone((type) => !isNoObject(type))) {
    return (text) => `Exclude<${text}, ${NO_OBJECT}>`;
  }
  if (some.length > 1 || !isRecordLike(reader, some[0])) return undefined;
  const signs = (type: Type): ReturnType<typeof signsOf> =>
    signsOf(compilation, type);
  const pattern = patternFor(signs(some[0]), others.map(signs));
  return pattern === undefined
    ? undefined
    : (text) => `Extract<${text}, ${pattern}>`;
}

function useSome(reader: Reader, parent: Shape, some: Type[]): Use {
  const select = selectorFor(reader, parent.members, some);
  return reader.useMembers(some, { parent, label: "", select });
}

function readVariant(reader: Reader, shape: Shape): Form | undefined {
  if (!shape.members.every((type) => isRecordLike(reader, type))) {
    return undefined;
  }
  const signs = shape.members.map((type) => signsOf(reader.compilation, type));
  const key = bestTagKey(signs);
  if (key === undefined) return undefined;
  const cases = new Map<string, Use[]>();
  shape.members.forEach((type, i) => {
    const use = useSome(reader, shape, [type]);
    for (const tag of new Set(signs[i].get(key) as string[])) {
      cases.set(tag, [...cases.get(tag) ?? [], use]);
    }
  });
  return { kind: "variant", key, cases };
}

/** The largest unions within this one that have a name or a stand-in, none overlapping. */
function namedParts(reader: Reader, all: Type[]): Type[][] {
  const left = new Set(all);
  const named = [...reader.importable.types.values()]
    .map(({ members }) => members)
    .filter((members) =>
      members.length > 1 && members.some((one) => isRecordLike(reader, one))
    )
    .sort((a, b) => b.length - a.length);
  return [...reader.standIns.map(({ members }) => members), ...named].filter(
    (members) => {
      const fits = members.length > 1 && members.length < all.length &&
        members.every((type) => left.has(type));
      if (fits) members.forEach((type) => left.delete(type));
      return fits;
    },
  );
}

/** The form of a union that is more than one node of primitives can check. */
export function readUnion(reader: Reader, shape: Shape): Form {
  const { compilation } = reader;
  const named = namedParts(reader, shape.members);
  const variant = !named.length && readVariant(reader, shape);
  if (variant) return variant;

  const without = (types: Type[], groups: Type[][]): Type[] => {
    const taken = new Set(groups.flat());
    return types.filter((type) => !taken.has(type));
  };
  const unnamed = without(shape.members, named);
  const primitives = groupPrimitives(compilation, unnamed);
  const others = without(unnamed, primitives);
  const objects = others.filter((type) => isRecordLike(reader, type));
  const isTagged = objects.length > 1 &&
    objects.length < shape.members.length &&
    bestTagKey(objects.map((type) => signsOf(compilation, type))) !== undefined;
  const tagged = isTagged ? [objects] : [];
  const singles = without(others, tagged).map((type) => [type]);
  return {
    kind: "union",
    members: [...primitives, ...named, ...tagged, ...singles]
      .map((some) => useSome(reader, shape, some)),
  };
}
