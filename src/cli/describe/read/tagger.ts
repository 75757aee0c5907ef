// Gives shapes the rules of their tags, and finds the tags that give none.
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import { baseOf, isPrimitive } from "./intersections.ts";
import { globalNameOf, sortOf, split } from "./members.ts";
import { groupPrimitives, readPrimitives } from "./primitives.ts";
import { type Shape, type Site, type Use, useOfForm, usesIn } from "./shape.ts";
import type { WrittenType, WrittenTypes } from "./written_types.ts";
import { type RuleCall, rulesFor, type Tag } from "./tags.ts";

/** For some global classes, the tags that say nothing more than the class does. */
const IMPLIED: Record<string, RegExp> = {
  Date: /^format date(-time)?\b/i,
  URL: /^format ur[il]\b/i,
  Set: /^uniqueItems/,
};

export class Tagger {
  readonly #compilation: Compilation;
  readonly #writtenTypes: WrittenTypes;
  /** For each place, the tags on it that suit none of its members. */
  readonly leftOut = new Map<Tag, Site>();

  constructor(compilation: Compilation, writtenTypes: WrittenTypes) {
    this.#compilation = compilation;
    this.#writtenTypes = writtenTypes;
  }

  /** Those written types of a place that are about these members; none if they add nothing. */
  narrow(place: Site, members: Type[]): WrittenType[] {
    const { written = [] } = place;
    const matters = (one: WrittenType): boolean =>
      one.tags.length > 0 || this.#writtenTypes.holdsTags(one);
    if (!written.some(matters)) return [];
    const suits = (tag: Tag): boolean =>
      members.some((member) =>
        this.#rulesOf([tag], member).length || this.#needsNone(tag, member)
      );
    // A member of a union has no label, and what suits none of them has been noted.
    for (
      const tag of place.label ? written.flatMap(({ tags }) => tags) : []
    ) {
      if (!suits(tag) && !this.leftOut.has(tag)) this.leftOut.set(tag, place);
    }
    const own = new Set(members.flatMap((one) => this.#about(written, one)));
    const found = [...own].map((one) => ({
      ...one,
      tags: one.tags.filter(suits),
    }));
    return found.some(matters) ? found : [];
  }

  /** Sets a shape's rules. `Mail | Uuid` is one type to the checker, and becomes a union. */
  apply(shape: Shape): void {
    const { members, written, form } = shape;
    if (!written.length || ["union", "variant"].includes(form.kind)) return;
    // A type that has no parts and still has tags within comes of what is not followed.
    for (const writtenType of usesIn(form).length ? [] : written) {
      const { node } = writtenType;
      const lost = this.#writtenTypes.tagsWithin(
        this.#membersOf(writtenType)
          ? { node, bindings: new Map(), tags: [] }
          : writtenType,
      );
      for (const tag of lost) this.leftOut.set(tag, shape.firstUse!);
    }
    const common = written[0].tags.filter((tag) =>
      written.every(({ tags }) => tags.includes(tag))
    );
    const sorts = new Set(members.map((one) => sortOf(this.#compilation, one)));
    if (sorts.size > 1) {
      for (const tag of common) this.leftOut.set(tag, shape.firstUse!);
      return;
    }
    const choices = form.kind === "primitive" && !form.trust &&
        written.some(({ tags }) => tags.length > common.length)
      ? written.flatMap((one) => this.#choicesFor(shape, one))
      : [];
    const isCovered = choices.some(({ shape }) =>
      shape.form.kind === "primitive" &&
      shape.rules.length === this.#rulesOf(common, members[0]).length
    );
    if (choices.length && !isCovered) {
      shape.form = { kind: "union", members: choices };
    } else shape.rules = this.#rulesOf(common, members[0]);
  }

  #rulesOf(tags: Tag[], member: Type): RuleCall[] {
    const sort = sortOf(this.#compilation, member);
    return tags.flatMap((tag) => rulesFor(tag, sort) ?? []);
  }

  #needsNone(tag: Tag, member: Type): boolean {
    const name = globalNameOf(this.#compilation, member) ?? "";
    return rulesFor(tag, sortOf(this.#compilation, member))?.length === 0 ||
      Object.hasOwn(IMPLIED, name) &&
        IMPLIED[name].test(`${tag.name} ${tag.text}`);
  }

  /** The members of what a written type stands for, unless that depends on an argument. */
  #membersOf({ node }: WrittenType): Type[] | undefined {
    const { ts, checker } = this.#compilation;
    const { TypeFlags } = ts;
    const type = node && !ts.isMappedTypeNode(node) &&
      checker.getTypeAtLocation(node);
    return type && !(type.flags & (TypeFlags.Instantiable | TypeFlags.Any))
      ? split(this.#compilation, type).members
      : undefined;
  }

  /** The written types of just this member, or else those of its sort. */
  #about(written: WrittenType[], member: Type): WrittenType[] {
    const compilation = this.#compilation;
    const { type } = baseOf(compilation, member);
    const isPlain = isPrimitive(compilation, type);
    const isRelated = (other: Type): boolean =>
      other === member || member.types?.includes(other) ||
      isPlain && sortOf(compilation, other) === sortOf(compilation, type) &&
        compilation.checker.isTypeAssignableTo(other, type);
    const exact = written.filter((one) =>
      this.#membersOf(one)?.some(isRelated) ?? isPlain
    );
    return exact.length
      ? exact
      : written.filter((one) =>
        this.#membersOf(one)?.some((other) =>
          sortOf(compilation, other) === sortOf(compilation, member)
        ) ?? true
      );
  }

  #choicesFor(parent: Shape, writtenType: WrittenType): Use[] {
    const compilation = this.#compilation;
    const [whole] = parent.members;
    const members = this.#membersOf(writtenType)?.filter((one) =>
      sortOf(compilation, one) === sortOf(compilation, whole)
    );
    return groupPrimitives(compilation, members ?? parent.members).map(
      (group) => {
        const use = useOfForm(readPrimitives(compilation, group)!, {
          parent,
          label: "",
        });
        use.shape.rules = this.#rulesOf(writtenType.tags, whole);
        return use;
      },
    );
  }
}
