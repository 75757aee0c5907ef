import {
  around,
  type Code,
  layOut,
  list,
  lowerFirstWord,
  object,
  pascalCase,
} from "../../code.ts";
import type { Reader } from "../read/reader.ts";
import type { Shape, Use } from "../read/shape.ts";
import type { Annotator } from "./annotator.ts";
import type { Constants } from "./constants.ts";
import {
  type Context,
  type Draft,
  draftOf,
  finish,
  type Keys,
  node,
  unionOf,
} from "./drafts.ts";
import { importOurs, writeRule } from "./imports.ts";
import { type Field, type Group, isShared } from "./inherited.ts";
import type { ModuleNames } from "./module_names.ts";
import type { TypeTexts } from "./type_texts.ts";
import { isUnusual } from "./unusual.ts";

/** All that has been decided of a module before any of it is written. */
export interface Layout {
  reader: Reader;
  scope: ModuleNames;
  annotator: Annotator;
  texts: TypeTexts;
  groups: Map<Shape, Group[]>;
  constants: Constants;
  converting: Set<Shape>;
}

/** The shape alone, with nothing of any one place. */
export function wholeOf(shape: Shape): Use {
  return {
    ...shape.firstUse!,
    optional: false,
    nullable: false,
    dropped: [],
    symbol: undefined,
  };
}

/** Writes the constants of a module, each after those that it needs at once. */
export class Writer implements Context {
  readonly reader: Reader;
  readonly scope: ModuleNames;
  readonly converting: Set<Shape>;
  readonly declarations: string[] = [];

  readonly #layout: Layout;
  readonly #names = new Map<Shape | Group, string>();
  /** The constants that stand further up in the file, and so need no lazy node. */
  readonly #defined = new Set<Shape>();

  constructor(layout: Layout) {
    this.reader = layout.reader;
    this.scope = layout.scope;
    this.converting = layout.converting;
    this.#layout = layout;
  }

  /** Declares a shape's own constant. The comment at `use` is about all of the shape. */
  declareShape(use: Use): string {
    const { texts, constants } = this.#layout;
    const name = this.#nameOf(use.shape);
    const isProven = (shape: Shape): boolean =>
      constants.get(shape) === "proven";
    const type = isProven(use.shape)
      ? texts.of(use.shape, isProven)
      : undefined;
    this.declare(name, type, this.#writeInFull(use));
    this.#defined.add(use.shape);
    return name;
  }

  /** Declares a constant that is proven against a type, or without one a part. */
  declare(name: string, type: string | undefined, code: Code): void {
    const { scope } = this;
    const annotation = type
      ? `: ${importOurs(scope, "described", "Proven", "type")}<${type}>`
      : "";
    const wrap = importOurs(scope, "described", type ? "proven" : "part");
    const start = `const ${name}${annotation} = /* @__PURE__ */ ${wrap}(`;
    this.declarations.push(layOut(around(start, code, ");")));
  }

  write(use: Use, more: Keys = []): Code {
    const reference = this.#refer(use.shape);
    return reference
      ? this.#finish(reference, use, false, more)
      : this.#finish(draftOf(this, use.shape), use, true, more);
  }

  writeFields(shape: Shape, tag?: string): Code {
    return object(
      this.#layout.groups.get(shape)!.flatMap((
        group,
      ): (Code | Keys[number])[] =>
        isShared(group)
          ? [`...${this.#declareGroup(group)}`]
          : this.#entriesOf(group.fields.filter(([name]) => name !== tag))
      ),
    );
  }

  /** A case that is written in its place leaves its tag out. */
  writeCase(uses: Use[], tag: string): Code {
    const members = uses.map((use) =>
      this.#refer(use.shape)
        ? this.write(use)
        : this.#finish(draftOf(this, use.shape, tag), use, true)
    );
    return members.length > 1
      ? finish(unionOf(this, uses, members), [])
      : members[0];
  }

  #entriesOf(fields: Field[]): Keys {
    return fields.map(([name, use]) => [name, this.write(use)]);
  }

  #nameOf(shape: Shape): string {
    if (!this.#names.has(shape)) {
      const hint = lowerFirstWord(this.#layout.texts.hintOf(shape));
      this.#names.set(shape, this.scope.declare(hint));
    }
    return this.#names.get(shape)!;
  }

  #declareGroup(group: Group): string {
    if (!this.#names.has(group)) {
      const hint = lowerFirstWord(
        `${pascalCase(group.hint ?? "shared")}Fields`,
      );
      this.#names.set(group, this.scope.declare(hint));
      this.declare(
        this.#names.get(group)!,
        undefined,
        object(this.#entriesOf(group.fields)),
      );
    }
    return this.#names.get(group)!;
  }

  #writeInFull(use: Use): Code {
    return this.#finish(draftOf(this, use.shape), use, true);
  }

  /** A lazy node for a shape that has a name, with that name as its shorthand. */
  #refer(shape: Shape): Draft | undefined {
    const { form } = shape;
    const role = this.#layout.constants.get(shape);
    if (form.kind !== "standIn" && !role) return undefined;
    const name = form.kind === "standIn"
      ? this.scope.import({ from: form, path: [form.exported] }, "value")
      : this.#nameOf(shape);
    if (role === "recursive") {
      const base = `${
        importOurs(this.scope, "described", "again")
      }(() => ${name})`;
      return { base, keys: [], bare: base };
    }
    if (role === "part" && !this.#defined.has(shape)) {
      this.declareShape(wholeOf(shape));
    }
    const bare = !role || this.#defined.has(shape) ? name : undefined;
    return { ...node("lazy", ["get", `() => ${name}`]), bare };
  }

  #finish(
    draft: Draft,
    use: Use,
    isWrittenHere: boolean,
    more: Keys = [],
  ): Code {
    const { shape, optional, nullable } = use;
    const added = this.#layout.annotator.at(use, isWrittenHere);
    const tagged = isWrittenHere || shape.form.kind === "standIn"
      ? shape.rules
      : [];
    const rules = [
      ...new Set([
        draft.rules ?? [],
        tagged.map((one) => writeRule(this.scope, one)),
      ].flat()),
    ];
    return finish(draft, [
      ...more,
      ["optional", optional ? "true" : undefined],
      ["nullable", nullable ? "true" : undefined],
      ["valid", rules.length > 1 ? list(rules) : rules[0]],
      ["default", added.default],
      ["meta", added.meta],
      ["unusual", isUnusual(this.reader.compilation, use) ? "true" : undefined],
    ]);
  }
}
