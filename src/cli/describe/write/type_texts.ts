// Finds the text of each shape's type: by an import, or by selecting it from another.
import { pascalCase } from "../../code.ts";
import type { Importable } from "../read/importable.ts";
import type { Reader } from "../read/reader.ts";
import {
  keyOf,
  type Select,
  type Shape,
  type Use,
  usesIn,
} from "../read/shape.ts";
import { findIndirectSelectors } from "./indirect_selectors.ts";
import { importOurs } from "./imports.ts";
import type { ModuleNames } from "./module_names.ts";

/** How many characters of a made-up name are kept. */
const MAX_NAME = 60;

/** How the type of a shape can be said. */
interface Way {
  /** The type's text, if it can be imported. This adds the import. */
  imported?: () => string;
  /** Or else the shape that it can be selected from, and how. */
  from?: [Shape, Select];
}

/** The name that a type is declared by, if that is about this type alone. */
function declaredName({ members: [type, other] }: Shape): string | undefined {
  const name = other ? undefined : (type?.aliasSymbol ?? type?.symbol)?.name;
  const isTelling = name && !/^(__|(Readonly)?Array$|Record$)/.test(name) &&
    !type.aliasTypeArguments && !type.target?.typeParameters?.length;
  return isTelling ? pascalCase(name) : undefined;
}

export class TypeTexts {
  /** The declarations of the types that have been asked for and cannot be imported. */
  readonly aliases: string[] = [];

  readonly #scope: ModuleNames;
  readonly #ways = new Map<Shape, Way>();
  readonly #hints = new Map<Shape, string>();
  readonly #texts = new Map<Shape, string>();

  /** `roots` are the uses that are exported, with the text of each one's type. */
  constructor(
    roots: [Use, string][],
    shapes: Set<Shape>,
    { compilation, importable }: Reader,
    scope: ModuleNames,
  ) {
    this.#scope = scope;
    for (const [use, text] of roots) {
      if (this.#ways.has(use.shape)) continue;
      this.#ways.set(use.shape, { imported: () => this.#present(text, use) });
      this.#hints.set(use.shape, pascalCase(use.label));
    }
    for (const shape of shapes) this.#findImport(shape, importable);
    this.#findSelections(this.#ways.keys());
    for (const start of this.#ways.keys()) {
      const indirect = findIndirectSelectors(
        compilation,
        start,
        (one) => this.has(one),
      );
      for (const [shape, select] of indirect) {
        this.#ways.set(shape, { from: [start, select] });
      }
      this.#findSelections(indirect.keys());
    }
    for (const shape of shapes) this.#findHint(shape);
  }

  has(shape: Shape): boolean {
    return this.#ways.has(shape);
  }

  isImported(shape: Shape): boolean {
    return !!this.#ways.get(shape)?.imported;
  }

  /** What to call a shape, in PascalCase. */
  hintOf(shape: Shape): string {
    return this.#hints.get(shape)!;
  }

  /** The name of a shape's type. `isNamed` says which others have or will have one. */
  of(shape: Shape, isNamed: (shape: Shape) => boolean): string {
    if (!this.#texts.has(shape)) {
      const { imported, from } = this.#ways.get(shape)!;
      let name = imported?.();
      if (name === undefined) {
        const text = this.#select(from!, isNamed);
        name = this.#scope.declare(this.hintOf(shape));
        this.aliases.push(`type ${name} = ${text};`);
      }
      this.#texts.set(shape, name);
    }
    return this.#texts.get(shape)!;
  }

  readonly #ours = (name: string): string =>
    importOurs(this.#scope, "described", name, "type");

  /** The text of a place's shape, from that of its whole type. */
  #present(text: string, { optional, nullable, dropped }: Use): string {
    if (dropped.length) return `${this.#ours("Possible")}<${text}>`;
    return optional || nullable ? `NonNullable<${text}>` : text;
  }

  #select(
    [parent, select]: [Shape, Select],
    isNamed: (shape: Shape) => boolean,
  ): string {
    const way = this.#ways.get(parent)!;
    const whole = way.imported || isNamed(parent)
      ? this.of(parent, isNamed)
      : this.#select(way.from!, isNamed);
    return select(whole, this.#ours)!;
  }

  /** Gives a way to all that can be selected from some shapes, step by step. */
  #findSelections(named: Iterable<Shape>): void {
    const parents = [...named];
    for (const parent of parents) {
      for (const use of usesIn(parent.form)) {
        if (this.has(use.shape) || use.select?.("", String) === undefined) {
          continue;
        }
        const select: Select = (...all) =>
          this.#present(use.select!(...all)!, use);
        this.#ways.set(use.shape, { from: [parent, select] });
        parents.push(use.shape);
      }
    }
  }

  #findImport(shape: Shape, { types }: Importable): void {
    const named = shape.members.length > 0 && types.get(keyOf(shape.members));
    if (!named || this.#ways.has(shape)) return;
    const { path, hasDropped } = named;
    this.#hints.set(
      shape,
      pascalCase(path.slice(path.length > 1 ? 1 : 0).join(" ")),
    );
    this.#ways.set(shape, {
      imported: () => {
        const text = this.#scope.import(named, "type");
        return hasDropped ? `${this.#ours("Possible")}<${text}>` : text;
      },
    });
  }

  /** Shapes come nearest first, so one of its parents has a hint by now. */
  #findHint(parent: Shape): void {
    for (const { shape, label } of usesIn(parent.form)) {
      if (this.#hints.has(shape)) continue;
      const step = /^\[(string|number)?\]$/.test(label)
        ? "Item"
        : pascalCase(label);
      const made = [...this.hintOf(parent) + step].slice(0, MAX_NAME).join("");
      this.#hints.set(shape, declaredName(shape) ?? made);
    }
  }
}
