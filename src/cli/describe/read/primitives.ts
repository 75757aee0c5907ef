import { literal } from "../../code.ts";
import { isUnresolved } from "../load/broken_sources.ts";
import type { Compilation } from "../load/compilation.ts";
import type { Form, Value } from "./shape.ts";
import type { Type } from "../load/typescript_api.ts";

const CASE_METHODS: Record<string, string> = {
  Lowercase: "toLowerCase",
  Uppercase: "toUpperCase",
};

/** The value of a literal type. */
export function valueOf(
  { ts, checker }: Compilation,
  type: Type,
): Value | undefined {
  const { BooleanLiteral, EnumLiteral } = ts.TypeFlags;
  const { value, flags } = type;
  if (flags & BooleanLiteral) return { value: type.intrinsicName === "true" };
  if (value === undefined) return undefined;
  if (typeof value === "object") {
    return { value: BigInt((value.negative ? "-" : "") + value.base10Value) };
  }
  if (typeof value === "number" || !(flags & EnumLiteral)) return { value };
  const declaration = type.symbol!.declarations![0].parent!;
  const of = checker.getSymbolAtLocation(declaration.name!)!;
  return { value, member: { of, name: type.symbol!.name } };
}

/** The primitive that a type is all of. `string & {}` is the usual way to say `string`. */
function wholeOf({ ts, checker }: Compilation, type: Type): string | undefined {
  const { String, Number, BigInt, ESSymbol, Intersection } = ts.TypeFlags;
  const is = (flag: number, whole: Type): boolean =>
    (type.flags & flag) !== 0 ||
    (type.flags & Intersection) !== 0 && type.types!.some(({ flags }) =>
        flags & flag
      ) &&
      checker.isTypeAssignableTo(whole, type);
  if (is(String, checker.getStringType())) return "string";
  if (is(Number, checker.getNumberType())) return "number";
  if (type.flags & BigInt) return "bigint";
  return type.flags & ESSymbol ? "symbol" : undefined;
}

/**
 * Sorts a union's primitives into groups that one node each can check. Other
 * members are left out.
 */
export function groupPrimitives(
  compilation: Compilation,
  members: Type[],
): Type[][] {
  const { TemplateLiteral, StringMapping } = compilation.ts.TypeFlags;
  const wholes = new Set(members.map((type) => wholeOf(compilation, type)));
  const values = members.map((type) => valueOf(compilation, type));
  if (values.filter((one) => typeof one?.value === "boolean").length > 1) {
    wholes.add("boolean");
  }
  const groups = new Map<unknown, Type[]>();
  members.forEach((type, i) => {
    const isPattern = type.flags & (TemplateLiteral | StringMapping);
    const whole = wholeOf(compilation, type) ??
      (isPattern ? "string" : values[i] && typeof values[i].value);
    if (!whole) return;
    const listed = values[i]?.member ? "enum" : "literal";
    const group = wholes.has(whole) ? whole : isPattern ? type : listed;
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)!.push(type);
  });
  return [...groups.values()];
}

function readTemplate({ ts, checker }: Compilation, type: Type): Form {
  const { String, Any, Number, BigInt } = ts.TypeFlags;
  const placeOf = ({ flags }: Type): string | undefined => {
    if (flags & (String | Any)) return "String";
    if (flags & Number) return "Number";
    return flags & BigInt ? "BigInt" : undefined;
  };
  const parts = type.texts?.flatMap((text, i) => [
    ...text ? [literal(text)] : [],
    ...type.types![i] ? [placeOf(type.types![i])] : [],
  ]);
  if (parts && !parts.includes(undefined)) {
    return { kind: "template", parts: parts as string[] };
  }
  const method = CASE_METHODS[type.symbol?.name ?? ""];
  return method && type.type!.flags & String
    ? { kind: "cased", method, typeName: `${type.symbol!.name}<string>` }
    : { kind: "problem", what: `the pattern ${checker.typeToString(type)}` };
}

/** The one node for some members, if they are primitives that one node can check. */
export function readPrimitives(
  compilation: Compilation,
  members: Type[],
): Form | undefined {
  const { Any, Unknown } = compilation.ts.TypeFlags;
  if (!members.length) return { kind: "literal", values: [] };
  if (isUnresolved(members[0])) {
    return {
      kind: "problem",
      what: "a type that is not found, or not imported",
    };
  }
  if (members[0].flags & (Any | Unknown)) {
    return { kind: "primitive", type: "unknown" };
  }
  if (groupPrimitives(compilation, members)[0]?.length !== members.length) {
    return undefined;
  }

  const whole = members.map((type) => wholeOf(compilation, type)).find((name) =>
    name
  );
  if (whole) return { kind: "primitive", type: whole };
  const values = members.flatMap((type) => valueOf(compilation, type) ?? []);
  if (!values.length) return readTemplate(compilation, members[0]);
  return values.length === 2 &&
      values.every(({ value }) => typeof value === "boolean")
    ? { kind: "primitive", type: "boolean" }
    : { kind: "literal", values };
}
