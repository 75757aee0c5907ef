import { CommandError } from "../../command_error.ts";
import { showProgress } from "../../terminal.ts";
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import { Growth } from "./endless.ts";
import type { Importable } from "./importable.ts";
import { isAnything, type Split, split } from "./members.ts";
import { readObject } from "./objects.ts";
import { brandAmong, readPrimitives } from "./primitives.ts";
import {
  type Form,
  keyOf,
  pathOf,
  type Shape,
  type Site,
  type Use,
} from "./shape.ts";
import { WrittenTypes } from "./written_types.ts";
import { findStandIn, type StandIn } from "./stand_ins.ts";
import { Tagger } from "./tagger.ts";
import { Unions } from "./unions.ts";

/** More types than this are taken to have no end. */
const MAX_SHAPES = 200_000;

export interface ReadOptions {
  json?: boolean | undefined;
  tags?: boolean | undefined;
  opensEmptyTypes?: boolean;
}

/** Turns types into shapes, by asking the checker what each one is. */
export class Reader {
  readonly compilation: Compilation;
  readonly importable: Importable;
  readonly standIns: StandIn[];
  readonly options: ReadOptions;
  readonly writtenTypes: WrittenTypes;
  readonly tagger: Tagger;

  readonly #unions: Unions;
  readonly #growth: Growth;
  readonly #splits = new Map<Type, Split>();
  readonly #shapes = new Map<string, Shape>();
  /** The shapes to read, in order; and those that go first, the latest first. */
  readonly #queue: Shape[] = [];
  readonly #suspects: Shape[] = [];

  constructor(
    compilation: Compilation,
    importable: Importable,
    standIns: StandIn[],
    options: ReadOptions,
  ) {
    this.compilation = compilation;
    this.importable = importable;
    this.standIns = standIns;
    this.options = options;
    this.writtenTypes = new WrittenTypes(compilation, !!options.tags);
    this.tagger = new Tagger(compilation, this.writtenTypes);
    this.#unions = new Unions(this);
    this.#growth = new Growth(compilation);
  }

  /** A use of a type. Its shape has no form until `readAll` has come to it. */
  use(type: Type, place: Site): Use {
    const { members, ...flags } = (place.symbol?.declarations?.length ?? 0) > 1
      ? this.#split(type, true)
      : this.#splits.get(type) ?? this.#split(type, false);
    return Object.assign(this.useMembers(members, place), flags);
  }

  useMembers(members: Type[], place: Site): Use {
    const written = this.tagger.narrow(place, members);
    const key = keyOf(members) + this.writtenTypes.keyOf(written);
    const shape = this.#shapes.get(key) ?? {
      members,
      written,
      form: { kind: "problem", what: "not read" },
      rules: [],
      firstUse: undefined,
    };
    const use = {
      ...place,
      shape,
      optional: false,
      nullable: false,
      dropped: [],
    };
    if (!shape.firstUse) {
      shape.firstUse = use;
      this.#shapes.set(key, shape);
      (this.#growth.isSuspect(shape) ? this.#suspects : this.#queue).push(
        shape,
      );
    }
    return use;
  }

  /** Reads every shape that has been used, and those that they use. */
  readAll(): void {
    let next = 0;
    for (let count = 1; count <= this.#shapes.size; count++) {
      const shape = this.#suspects.pop() ?? this.#queue[next++];
      if (count % 200 === 0) showProgress(`Reading types: ${count}`);
      if (count > MAX_SHAPES || this.#growth.isEndless(shape)) {
        throw new CommandError(
          `Cannot describe ${
            pathOf(shape.firstUse!).slice(0, 100)
          }…: it makes new types without end. Describe the generic type in it by hand, and name that module with --use.`,
        );
      }
      shape.form = this.#formOf(shape);
      this.tagger.apply(shape);
    }
  }

  #split(type: Type, isMerged: boolean): Split {
    const { compilation } = this;
    let found = split(compilation, type, isMerged);
    if (isAnything(compilation, found)) {
      found = split(compilation, compilation.checker.getAnyType());
    }
    if (!isMerged) this.#splits.set(type, found);
    return found;
  }

  #formOf(shape: Shape): Form {
    const { compilation } = this;
    const { members } = shape;
    const standIn = findStandIn(compilation, this.standIns, members);
    if (standIn) {
      standIn.isUsed = true;
      return {
        kind: "standIn",
        file: standIn.file,
        exported: standIn.exported,
      };
    }
    const primitive = !this.#unions.hasStandIn(members) &&
      readPrimitives(compilation, members);
    if (!primitive && members.length > 1) return this.#unions.read(shape);
    const form = primitive || readObject(this, shape);
    const branded = brandAmong(compilation, members);
    const name = branded && compilation.checker.typeToString(branded);
    return name ? { ...form, trust: `the branded type ${name}` } : form;
  }
}
