// Decides which shapes get a constant, and finds the text of each one's type.
import { heightsOf } from "../../../plan/heights.ts";
import { lowerFirstWord, pascalCase } from "../../code.ts";
import type { Importable } from "../read/importable.ts";
import type { Scope } from "./scope.ts";
import {
  keyOf,
  reachedFrom,
  type Shape,
  type Use,
  usesIn,
} from "../read/shape.ts";

/** A list of more values than this is worth a name, if it is used twice. */
const MAX_REPEATED_VALUES = 5;

/** A shape gets a name at every so many levels, which spares the compiler's stack. */
const LEVELS_IN_ONE = 8;

/** How many characters of a made-up name are kept. */
const MAX_NAME = 60;

/** How the type of a shape can be said. */
interface Way {
  /** What to call it, in PascalCase. */
  hint: string;
  /** The type's text, if it can be imported. This adds the import. */
  imported?: () => string;
  /** Or else the place whose parent it can be selected from. */
  use?: Use;
}

function hasParts({ form }: Shape): boolean {
  if (form.kind === "object") return form.fields.size > 0;
  if (form.kind === "literal") return form.values.length > MAX_REPEATED_VALUES;
  return usesIn(form).length > 0;
}

/** Such a shape is shorter to write again than to name. */
function isSlight(shape: Shape): boolean {
  const isWrapper = ["array", "record", "union"].includes(shape.form.kind);
  const parts = usesIn(shape.form);
  return !hasParts(shape) ||
    isWrapper && parts.length <= 2 &&
      !parts.some((part) => hasParts(part.shape));
}

/** `U[]` reads better than any name that could be made up for it. */
function isPlainList({ form, members }: Shape): boolean {
  const alias = members[0]?.aliasSymbol?.name ?? "Record";
  return ["array", "record"].includes(form.kind) && alias === "Record";
}

export class Names {
  /** The declarations of the types that have been asked for and cannot be imported. */
  readonly aliases: string[] = [];

  readonly #shapes: Set<Shape>;
  readonly #scope: Scope;
  readonly #ways = new Map<Shape, Way>();
  readonly #texts = new Map<Shape, string>();
  readonly #constants = new Map<Shape, string>();

  /** `roots` are the exported constants, by name, and the text of each one's type. */
  constructor(
    roots: Map<string, [Use, string]>,
    importable: Importable,
    scope: Scope,
  ) {
    this.#scope = scope;
    this.#shapes = reachedFrom([...roots.values()].map(([use]) => use));
    for (const [name, [use, text]] of roots) {
      if (this.#ways.has(use.shape)) continue;
      const isWhole = !use.optional && !use.nullable;
      const imported = (): string => isWhole ? text : `NonNullable<${text}>`;
      this.#ways.set(use.shape, { hint: pascalCase(use.label), imported });
      if (isWhole && !isSlight(use.shape)) this.#constants.set(use.shape, name);
    }
    this.#findWays(importable);
    this.#chooseConstants([...roots.values()].map(([use]) => use));
  }

  constantOf(shape: Shape): string | undefined {
    return this.#constants.get(shape);
  }

  /** The text of a shape's type, if there is a way to say it. */
  typeOf(shape: Shape): string | undefined {
    const way = this.#ways.get(shape);
    if (way && !this.#texts.has(shape)) {
      const name = way.imported?.() ?? this.#declareAlias(way);
      this.#texts.set(shape, name);
    }
    return this.#texts.get(shape);
  }

  #declareAlias({ hint, use }: Way): string {
    const text = this.#select(use!);
    const name = this.#scope.declare(hint);
    this.aliases.push(`type ${name} = ${text};`);
    return name;
  }

  /** A parent that has no constant needs no alias either. */
  #select({ parent, select, optional, nullable }: Use): string {
    const way = this.#ways.get(parent!)!;
    const whole = way.imported || this.#constants.has(parent!)
      ? this.typeOf(parent!)!
      : this.#select(way.use!);
    return optional || nullable
      ? `NonNullable<${select!(whole)}>`
      : select!(whole);
  }

  #findWays({ types }: Importable): void {
    for (const shape of this.#shapes) {
      const named = shape.members.length > 0 && types.get(keyOf(shape.members));
      if (!named || this.#ways.has(shape)) continue;
      this.#ways.set(shape, {
        hint: pascalCase(
          named.path.slice(named.path.length > 1 ? 1 : 0).join(" "),
        ),
        imported: () => this.#scope.import(named, "type"),
      });
    }
    for (const [parent, { hint }] of this.#ways) {
      for (const use of usesIn(parent.form)) {
        if (!use.select || this.#ways.has(use.shape)) continue;
        const [type, other] = use.shape.members;
        const declared = other
          ? undefined
          : (type?.aliasSymbol ?? type?.symbol)?.name;
        const isTelling = declared &&
          !/^(__|(Readonly)?Array$|Record$)/.test(declared) &&
          !type.aliasTypeArguments && !type.target?.typeParameters?.length;
        const step = /^\[(string|number)?\]$/.test(use.label)
          ? "Item"
          : use.label;
        const made = (hint + pascalCase(step)).slice(0, MAX_NAME);
        this.#ways.set(use.shape, {
          hint: isTelling ? pascalCase(declared) : made,
          use,
        });
      }
    }
  }

  /** A constant for each shape that is shared or has a name, if its type can be said. */
  #chooseConstants(roots: Use[]): void {
    const uses = [
      ...roots,
      ...[...this.#shapes].flatMap(({ form }) => usesIn(form)),
    ];
    const once = new Map<Shape, Use>();
    const shared = new Set<Shape>();
    for (const use of uses) {
      if (once.has(use.shape)) shared.add(use.shape);
      else once.set(use.shape, use);
    }
    // What is written out twice uses its parts twice.
    for (const shape of shared) {
      if (this.#ways.has(shape) && !isPlainList(shape)) continue;
      for (const use of usesIn(shape.form)) shared.add(use.shape);
    }

    const levels = new Map<Shape | undefined, number>();
    for (const shape of this.#shapes) {
      const way = this.#ways.get(shape);
      const { parent, optional, nullable } = once.get(shape)!;
      const level = (levels.get(parent) ?? 0) + 1;
      // With a flag, or as a case, a name would take a lazy node, which is slow to prove.
      const readsBetter = way?.imported && !optional && !nullable &&
        parent?.form.kind !== "variant";
      const isWanted = shape.form.kind === "alias" ||
        !isSlight(shape) && !isPlainList(shape) &&
          (shared.has(shape) || readsBetter || level > LEVELS_IN_ONE);
      if (isWanted) this.#giveConstant(shape);
      levels.set(shape, this.#constants.has(shape) ? 0 : level);
    }

    // A cycle that has no constant yet gets one wherever it is entered.
    const unnamedParts = ({ form }: Shape): Shape[] =>
      usesIn(form).map(({ shape }) => shape).filter((part) =>
        !this.#constants.has(part)
      );
    for (const [shape, height] of heightsOf([...this.#shapes], unnamedParts)) {
      if (height === Infinity && shared.has(shape)) this.#giveConstant(shape);
    }
  }

  #giveConstant(shape: Shape): void {
    const way = this.#ways.get(shape);
    if (!way || this.#constants.has(shape)) return;
    this.#constants.set(shape, this.#scope.declare(lowerFirstWord(way.hint)));
  }
}
