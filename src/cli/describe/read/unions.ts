import { addTo } from "../../../values.ts";
import { literal } from "../../code.ts";
import type { Type } from "../load/typescript_api.ts";
import { classOf } from "./classes.ts";
import { baseOf } from "./intersections.ts";
import { isList, split } from "./members.ts";
import { groupPrimitives } from "./primitives.ts";
import type { Reader } from "./reader.ts";
import type { Form, Select, Shape, Use } from "./shape.ts";
import { isObject, selectorFor } from "./selectors.ts";
import { bestTagKey, signsOf, tagsAt } from "./signs.ts";

function without(types: Type[], groups: Type[][]): Type[] {
  const taken = new Set(groups.flat());
  return types.filter((type) => !taken.has(type));
}

/** Reads the unions that are more than one node of primitives can check. */
export class Unions {
  readonly #reader: Reader;
  /** The members of the unions that can be imported, the largest first. */
  #named: Type[][] | undefined;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** Whether a description of the user's is for some of the members. */
  hasStandIn(all: Type[]): boolean {
    return all.length > 1 &&
      this.#reader.standIns.some(({ members }) =>
        members.length > 0 && members.every((type) => all.includes(type))
      );
  }

  read(shape: Shape): Form {
    const { compilation } = this.#reader;
    const named = this.#namedParts(shape.members);
    const unnamed = without(shape.members, named);
    const primitives = groupPrimitives(compilation, unnamed);
    const others = without(unnamed, primitives);
    const objects = others.filter((type) => this.#hasFields(type));
    const key = bestTagKey(objects.map((type) => signsOf(compilation, type)));
    const tagged = key === undefined
      ? []
      : [objects.filter((type) => tagsAt(signsOf(compilation, type), key))];
    if (tagged[0]?.length === shape.members.length) {
      return this.#readVariant(shape, key!);
    }

    const singles = without(others, tagged).map((type) => [type]);
    return {
      kind: "union",
      members: [...primitives, ...named, ...tagged, ...singles].map((some) =>
        this.#use(
          shape,
          some,
          (...all) => selectorFor(compilation, shape.members, some)?.(...all),
        )
      ),
    };
  }

  /** Whether a type is an object that is checked by its fields. */
  #hasFields(member: Type): boolean {
    const { compilation } = this.#reader;
    const { type } = baseOf(compilation, member);
    return isObject(compilation, type) && !isList(compilation, type) &&
      !type.getCallSignatures().length && !classOf(this.#reader, type);
  }

  #hasParts(type: Type): boolean {
    return this.#hasFields(type) || isList(this.#reader.compilation, type);
  }

  #use(parent: Shape, some: Type[], select: Select): Use {
    const { written } = parent;
    return this.#reader.useMembers(some, {
      parent,
      label: "",
      select,
      written,
    });
  }

  #readVariant(shape: Shape, key: string): Form {
    const { compilation } = this.#reader;
    const { members } = shape;
    const cases = new Map<string, Use[]>();
    for (const type of members) {
      const tags = new Set(tagsAt(signsOf(compilation, type), key));
      const use = this.#use(shape, [type], (whole, name) => {
        const tag = [...tags].find((tag) => cases.get(tag)!.length === 1);
        return tag === undefined
          ? selectorFor(compilation, members, [type])?.(whole, name)
          : `${name("Tagged")}<${whole}, ${literal(key)}, ${literal(tag)}>`;
      });
      for (const tag of tags) addTo(cases, tag, use);
    }
    return { kind: "variant", key, cases };
  }

  /** The largest parts of a union that have a stand-in or a name, none overlapping. */
  #namedParts(all: Type[]): Type[][] {
    const { compilation, importable, standIns } = this.#reader;
    this.#named ??= [...importable.types.values()].map(({ members }) => members)
      .filter((members) =>
        members.length > 1 && members.some((one) => this.#hasParts(one))
      )
      .sort((a, b) => b.length - a.length);
    const left = new Set(all);
    const own = standIns.map(({ members }) => members).filter((members) =>
      members.length > 1 || members.some((one) => !this.#hasFields(one))
    );
    // In `T | T[]`, the items' description serves for `T` too.
    const items = all.filter((type) => compilation.checker.isArrayType(type))
      .map((list) =>
        split(compilation, compilation.checker.getTypeArguments(list)[0])
          .members
      )
      .filter((members) =>
        members.length > 1 && members.some((one) => this.#hasParts(one))
      );
    return [...items, ...own, ...this.#named].filter((members) => {
      const fits = members.length < all.length &&
        members.every((type) => left.has(type));
      if (fits) members.forEach((type) => left.delete(type));
      return fits;
    });
  }
}
