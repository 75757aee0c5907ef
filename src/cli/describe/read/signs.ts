// What tells the objects of a union apart: for a variant, and for naming one of them.
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import { baseOf, hasSymbolKey, isOptional } from "./intersections.ts";
import { split } from "./members.ts";
import { valueOf } from "./primitives.ts";
import type { Value } from "./shape.ts";

/** What a required field holds. */
export interface Sign {
  type: Type;
  /** Its values, if they are literals. */
  values: Value[] | undefined;
}

export interface Signs {
  /** The names of an object's fields. Under an index signature, any name is one. */
  keys: Set<string> | undefined;
  required: Map<string, Sign>;
}

function signOf(compilation: Compilation, type: Type): Sign {
  const { members, optional, nullable, dropped } = split(compilation, type);
  const values = members.flatMap((member) =>
    baseOf(compilation, member).added === "nothing"
      ? valueOf(compilation, member) ?? []
      : []
  );
  const isListed = !optional && !nullable && !dropped.length &&
    values.length > 0 &&
    values.length === members.length;
  return { type, values: isListed ? values : undefined };
}

const known = new WeakMap<Type, Signs>();

export function signsOf(compilation: Compilation, type: Type): Signs {
  if (!known.has(type)) known.set(type, findSigns(compilation, type));
  return known.get(type)!;
}

function findSigns(compilation: Compilation, type: Type): Signs {
  const { checker } = compilation;
  const fields = checker.getPropertiesOfType(type)
    .filter((field) => !hasSymbolKey(field));
  return {
    keys: checker.getIndexInfosOfType(type).length
      ? undefined
      : new Set(fields.map(({ name }) => name)),
    required: new Map(
      fields.filter((field) => !isOptional(compilation, field)).map((field) => [
        field.name,
        signOf(compilation, checker.getTypeOfSymbol(field)),
      ]),
    ),
  };
}

/** An object's strings at a key, if it has nothing else there. */
export function tagsAt({ required }: Signs, key: string): string[] | undefined {
  const values = required.get(key)?.values;
  return values?.every((tag) => typeof tag === "string") ? values : undefined;
}

/** The key whose strings tell most of the objects apart, if any does. */
export function bestTagKey(objects: Signs[]): string | undefined {
  const groups = new Map<string, Set<string>>();
  for (const signs of objects) {
    for (const key of signs.required.keys()) {
      const tags = !/^\d/.test(key) && tagsAt(signs, key);
      if (tags) {
        groups.set(key, (groups.get(key) ?? new Set<string>()).add(`${tags}`));
      }
    }
  }
  const [best] = [...groups].sort(([, a], [, b]) => b.size - a.size);
  return best?.[1].size > 1 ? best[0] : undefined;
}
