// What `describe` knows of a type: the node to write, with its parts still as types.
import { spread } from "../../../plan/graph.ts";
import type { Symbol, Type } from "../load/typescript_api.ts";
import type { WrittenType } from "./written_types.ts";
import type { RuleCall } from "./tags.ts";

/** A type without `null` and `undefined`. There is one for each set of members and tags. */
export interface Shape {
  /** The union's members, or the one type. */
  members: Type[];
  /** How the source has it, if tags stand on it or within it. */
  written: WrittenType[];
  form: Form;
  /** What its tags ask for. */
  rules: RuleCall[];
  /** Where it was first met. */
  firstUse: Use | undefined;
}

/**
 * Gives the text of a part's type from that of the whole, if that can be said. `name`
 * imports one of the types in `described/select.ts`.
 */
export type Select = (
  whole: string,
  name: (exported: string) => string,
) => string | undefined;

/** Where a part stands in its parent. */
export interface Site {
  parent: Shape | undefined;
  /** The way from the parent, as a message shows it: `.lines` or `[]`. */
  label: string;
  select?: Select;
  /** The name of the field or the item, or the type of the keys that lead there. */
  key?: { name: string } | "string" | "number" | undefined;
  /** The field or the exported type, whose comment is about this place. */
  symbol?: Symbol | undefined;
  written?: WrittenType[];
}

/** One place at which a shape is wanted. */
export interface Use extends Site {
  shape: Shape;
  optional: boolean;
  nullable: boolean;
  /** The type's members that no data can have. */
  dropped: Type[];
}

export type Value = string | number | boolean | bigint;

/** The arguments of the rule `template`, or a test for a type such as `Lowercase<string>`. */
export type Pattern = { parts: string[] } | { test: string; name: string };

type Kinds =
  | { kind: "primitive"; type: string }
  | { kind: "literal"; values: Value[] }
  | { kind: "patterns"; patterns: Pattern[] }
  /** A class that is global, or that has to be imported. */
  | { kind: "instance"; of: string | Symbol }
  | { kind: "function" }
  | { kind: "collection"; of: "Map" | "Set"; contents: Use[] }
  | { kind: "array"; item: Use }
  /** `last` are the items after the rest. */
  | {
    kind: "tuple";
    items: Use[];
    required: number;
    rest: Use | undefined;
    last: Use[];
  }
  | { kind: "object"; fields: Map<string, Use>; rest: Use | undefined }
  | { kind: "record"; keys: Use | undefined; values: Use }
  /** Index signatures that differ. That for any string has no template. */
  | {
    kind: "signatures";
    fields: Map<string, Use>;
    others: { template: string[] | undefined; values: Use }[];
  }
  /** The type `object`: an array or a record of anything. */
  | { kind: "anyObject" }
  | { kind: "union"; members: Use[] }
  | { kind: "variant"; key: string; cases: Map<string, Use[]> }
  /** A description of the user's own, from `--use`. */
  | { kind: "standIn"; file: string; exported: string }
  /** What cannot be checked, in words. */
  | { kind: "problem"; what: string };

export type Form = Kinds & {
  /** What the type says and the node cannot see, in words. */
  trust?: string | undefined;
  /** The fields that are left out for that reason. */
  brands?: string[];
};

/** A use of a node that no type of the checker stands for. */
export function useOfForm(form: Form, place: Site): Use {
  const shape = {
    members: [],
    written: [],
    form,
    rules: [],
    firstUse: undefined,
  };
  const use: Use = {
    ...place,
    shape,
    optional: false,
    nullable: false,
    dropped: [],
  };
  use.shape.firstUse = use;
  return use;
}

export function usesIn(form: Form): Use[] {
  switch (form.kind) {
    case "collection":
      return form.contents;
    case "array":
      return [form.item];
    case "tuple":
      return form.items.concat(form.rest ?? [], form.last);
    case "object":
      return [...form.fields.values()].concat(form.rest ?? []);
    case "record":
      return [form.keys ?? [], form.values].flat();
    case "signatures":
      return [...form.fields.values(), ...form.others.map((one) => one.values)];
    case "union":
      return form.members;
    case "variant":
      return [...form.cases.values()].flat();
    default:
      return [];
  }
}

export function partsOf({ form }: Shape): Shape[] {
  return usesIn(form).map(({ shape }) => shape);
}

/** Every shape that some uses lead to, the nearest first. */
export function reachedFrom(uses: Use[]): Set<Shape> {
  return spread(uses.map(({ shape }) => shape), partsOf);
}

/** What tells one set of members from another. */
export function keyOf(members: readonly Type[]): string {
  return members.map(({ id }) => id).sort((a, b) => a - b).join();
}

/** The way from a root, such as `Order.lines[].price`. */
export function pathOf(place: Site): string {
  let path = "";
  for (let at: Site | undefined = place; at; at = at.parent?.firstUse) {
    path = at.label + path;
  }
  return path;
}
