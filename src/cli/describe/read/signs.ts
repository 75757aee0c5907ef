// What tells the objects of a union apart: for a variant, and for naming one of them.
import { quote } from "../../../generate/syntax.ts";
import { literal } from "../../code.ts";
import type { Compilation } from "../load/compilation.ts";
import { split } from "./members.ts";
import { valueOf } from "./primitives.ts";
import type { Value } from "./shape.ts";
import type { Type } from "../load/typescript_api.ts";

/** An object's required fields, with the values of those that are literals. */
export type Signs = Map<string, Value["value"][] | undefined>;

export function signsOf(compilation: Compilation, type: Type): Signs {
  const { ts, checker } = compilation;
  const signs: Signs = new Map();
  for (const symbol of checker.getPropertiesOfType(type)) {
    if (
      symbol.flags & ts.SymbolFlags.Optional ||
      symbol.escapedName.startsWith("__@")
    ) continue;
    const { members, optional, nullable } = split(
      compilation,
      checker.getTypeOfSymbol(symbol),
    );
    const values = members.flatMap((member) =>
      valueOf(compilation, member)?.value ?? []
    );
    const isListed = !optional && !nullable && values.length > 0 &&
      values.length === members.length;
    signs.set(symbol.name, isListed ? values : undefined);
  }
  return signs;
}

/** The key whose strings tell most of the objects apart, if all have one that does. */
export function bestTagKey(objects: Signs[]): string | undefined {
  let best;
  let mostGroups = 1;
  for (const key of objects[0].keys()) {
    const tags = objects.map((signs) => signs.get(key));
    const isTag = tags.every((values) =>
      values?.every((tag) => typeof tag === "string")
    );
    const groups = isTag ? new Set(tags.map(String)).size : 0;
    if (groups > mostGroups) [best, mostGroups] = [key, groups];
  }
  return best;
}

/** A type that `own` is assignable to and none of `others` is, for `Extract`. */
export function patternFor(own: Signs, others: Signs[]): string | undefined {
  const fields = [];
  // Literals first, since they read best.
  const candidates = [...own].sort(([, a], [, b]) => Number(!a) - Number(!b));
  for (const [key, values] of candidates) {
    const matching = others.filter((other) =>
      other.has(key) &&
      (!values || other.get(key)?.every((one) => values.includes(one)))
    );
    if (matching.length === others.length) continue;
    others = matching;
    fields.push(
      `${literal(key)}: ${values?.map(quote).join(" | ") ?? "unknown"}`,
    );
  }
  return others.length || !fields.length
    ? undefined
    : `{ ${fields.join("; ")} }`;
}
