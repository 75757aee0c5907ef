import { Failure } from "../../failure.ts";
import { showProgress } from "../../progress.ts";
import type { Compilation } from "../load/compilation.ts";
import type { Importable } from "./importable.ts";
import { isAnything, split } from "./members.ts";
import { readObject } from "./objects.ts";
import { readPrimitives } from "./primitives.ts";
import { type Form, keyOf, pathOf, type Shape, type Use } from "./shape.ts";
import { findStandIn, type StandIn } from "./stand_ins.ts";
import type { Type } from "../load/typescript_api.ts";
import { readUnion } from "./unions.ts";

/** A generic type that is within so many instances of itself is taken never to end. */
const MAX_SELF_NESTING = 60;

/** Likewise for one that branches, and so gets wide before it gets deep. */
const MAX_SHAPES = 100_000;

/** Where a part stands in its parent. */
export type Place =
  & Pick<Use, "parent" | "label">
  & Partial<Pick<Use, "select" | "symbol">>;

function isEndless({ members: [type], origin }: Shape): boolean {
  const generic = type?.aliasSymbol ?? type?.symbol;
  let count = 0;
  for (
    let above = origin?.parent;
    generic && above;
    above = above.origin?.parent
  ) {
    const [other] = above.members;
    if (
      (other?.aliasSymbol ?? other?.symbol) === generic &&
      generic.name !== "Array"
    ) count++;
  }
  return count > MAX_SELF_NESTING;
}

/** Turns types into shapes, by asking the checker what each one is. */
export class Reader {
  readonly compilation: Compilation;
  readonly importable: Importable;
  readonly standIns: StandIn[];
  readonly #shapes = new Map<string, Shape>();

  constructor(
    compilation: Compilation,
    importable: Importable,
    standIns: StandIn[],
  ) {
    this.compilation = compilation;
    this.importable = importable;
    this.standIns = standIns;
  }

  /** A use of a type. Its shape has no form until `readAll` has come to it. */
  use(type: Type, place: Place): Use {
    const { checker } = this.compilation;
    const whole = isAnything(this.compilation, type)
      ? checker.getAnyType()
      : type;
    const { members, optional, nullable } = split(this.compilation, whole);
    return { ...this.useMembers(members, place), optional, nullable };
  }

  useMembers(members: Type[], { parent, label, select, symbol }: Place): Use {
    const key = keyOf(members);
    const shape = this.#shapes.get(key) ??
      {
        members,
        form: { kind: "problem", what: "not read" },
        origin: undefined,
      };
    const use = {
      shape,
      optional: false,
      nullable: false,
      parent,
      label,
      select,
      symbol,
    };
    shape.origin ??= use;
    this.#shapes.set(key, shape);
    return use;
  }

  /** Reads every shape that has been used, and those that they use. */
  readAll(): void {
    let count = 0;
    for (const shape of this.#shapes.values()) {
      if (++count % 200 === 0) showProgress(`Reading types: ${count}`);
      if (count > MAX_SHAPES || isEndless(shape)) {
        throw new Failure(
          `Cannot describe ${
            pathOf(shape.origin!).slice(0, 100)
          }…: it makes new types without end. Describe the generic type in it by hand, and name that module with --use.`,
        );
      }
      shape.form = this.#formOf(shape);
    }
  }

  #formOf(shape: Shape): Form {
    const standIn = findStandIn(this.compilation, this.standIns, shape.members);
    if (standIn) {
      standIn.isUsed = true;
      return {
        kind: "standIn",
        file: standIn.file,
        exported: standIn.exported,
      };
    }
    return readPrimitives(this.compilation, shape.members) ??
      (shape.members.length > 1
        ? readUnion(this, shape)
        : readObject(this, shape));
  }
}
