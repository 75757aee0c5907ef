// What `describe` knows of a type: the node to write, with its parts still as types.
import { spread } from "../../../plan/graph.ts";
import type { Symbol, Type } from "../load/typescript_api.ts";

/** A type without `null` and `undefined`. There is one for each set of members. */
export interface Shape {
  /** The union's members, or the one type. */
  members: Type[];
  form: Form;
  /** Where it was first met. */
  origin: Use | undefined;
}

/** One place at which a shape is wanted. */
export interface Use {
  shape: Shape;
  optional: boolean;
  nullable: boolean;
  parent: Shape | undefined;
  /** The way from the parent, as a message shows it: `.lines` or `[]`. */
  label: string;
  /** The type at this place, from the text of the parent's, if that can be said. */
  select: ((parent: string) => string) | undefined;
  /** The field or the exported type, whose comment is about this place. */
  symbol: Symbol | undefined;
}

/** A value that a literal node lists. A string enum's has to be spelt by its name. */
export interface Value {
  value: string | number | boolean | bigint;
  member?: { of: Symbol; name: string };
}

export type Form =
  | { kind: "primitive"; type: string }
  | { kind: "literal"; values: Value[] }
  /** `parts` are the arguments of the rule `template`, as source text. */
  | { kind: "template"; parts: string[] }
  /** A string that `method` leaves as it is. */
  | { kind: "cased"; method: string; typeName: string }
  /** A class that is global, or that has to be imported. */
  | { kind: "instance"; of: string | Symbol }
  | { kind: "collection"; of: "Map" | "Set"; contents: Use[] }
  /** A description that is just one use, so that a predicate can call it by name. */
  | { kind: "alias"; target: Use }
  | { kind: "array"; item: Use }
  | { kind: "tuple"; items: Use[]; required: number; rest: Use | undefined }
  | { kind: "object"; fields: Map<string, Use>; rest: Use | undefined }
  | { kind: "record"; keys: Use | undefined; values: Use }
  /** The type `object`: an array or a record of anything. */
  | { kind: "anyObject" }
  | { kind: "union"; members: Use[] }
  | { kind: "variant"; key: string; cases: Map<string, Use[]> }
  /** A description of the user's own, from `--use`. */
  | { kind: "standIn"; file: string; exported: string }
  /** What cannot be checked, in words. */
  | { kind: "problem"; what: string };

export function usesIn(form: Form): Use[] {
  const some = (...uses: (Use | undefined)[]): Use[] =>
    uses.filter((use) => use !== undefined);
  switch (form.kind) {
    case "collection":
      return form.contents;
    case "alias":
      return [form.target];
    case "array":
      return [form.item];
    case "tuple":
      return form.items.concat(some(form.rest));
    case "object":
      return [...form.fields.values(), ...some(form.rest)];
    case "record":
      return some(form.keys, form.values);
    case "union":
      return form.members;
    case "variant":
      return [...form.cases.values()].flat();
    default:
      return [];
  }
}

/** Every shape that some uses lead to, the nearest first. */
export function reachedFrom(uses: Use[]): Set<Shape> {
  const shapesOf = (uses: Use[]): Shape[] => uses.map(({ shape }) => shape);
  return spread(shapesOf(uses), ({ form }) => shapesOf(usesIn(form)));
}

/** What tells one set of members from another. */
export function keyOf(members: readonly Type[]): string {
  return members.map(({ id }) => id).sort((a, b) => a - b).join();
}

/** The way from a root, such as `Order.lines[].price`. */
export function pathOf(use: Use): string {
  let path = "";
  for (let at: Use | undefined = use; at; at = at.parent?.origin) {
    path = at.label + path;
  }
  return path;
}
