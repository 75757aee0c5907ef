// A generic type may make new types of itself for ever, as `N<T> = T | N<T[]>[]` does.
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import type { Shape } from "./shape.ts";

/** A type is taken never to end within so many instances of itself, or of arguments. */
const MAX_NESTING = 60;

/** Past this depth of arguments a type is followed first, before it can branch widely. */
const SUSPECT_NESTING = 8;

export class Growth {
  readonly #compilation: Compilation;
  readonly #depths = new Map<Type, number>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  isSuspect({ members }: Shape): boolean {
    return members.some((type) => this.#depthOf(type) > SUSPECT_NESTING);
  }

  isEndless({ members, firstUse }: Shape): boolean {
    if (members.some((type) => this.#depthOf(type) > 2 * MAX_NESTING)) {
      return true;
    }
    const generic = members.length === 1 && genericOf(members[0]);
    let count = 0;
    for (let at = firstUse?.parent; generic && at; at = at.firstUse?.parent) {
      if (at.members.length === 1 && genericOf(at.members[0]) === generic) {
        count++;
      }
    }
    return count > MAX_NESTING;
  }

  /** How deep a type's arguments are nested. One that recurs counts once. */
  #depthOf(type: Type): number {
    if (!this.#depths.has(type)) {
      this.#depths.set(type, 0);
      const own = type.target?.typeParameters
        ? this.#compilation.checker.getTypeArguments(type)
        : type.aliasSymbol
        ? []
        : type.types;
      const deepest = (type.aliasTypeArguments ?? own ?? [])
        .reduce((most, one) => Math.max(most, this.#depthOf(one)), -1);
      this.#depths.set(type, deepest + 1);
    }
    return this.#depths.get(type)!;
  }
}

/** What a type is an instance of: an array's place in the source, or a declaration. */
function genericOf({ node, aliasSymbol, symbol }: Type): unknown {
  return node ?? aliasSymbol ?? (symbol?.name === "Array" ? undefined : symbol);
}
