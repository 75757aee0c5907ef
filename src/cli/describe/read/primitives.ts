import { addTo } from "../../../values.ts";
import { literal } from "../../code.ts";
import { isUnresolved } from "../load/broken_sources.ts";
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import { baseOf, isPrimitive } from "./intersections.ts";
import type { Form, Pattern, Value } from "./shape.ts";

/** For each of the types that change letters, a test that `text` is left as it is. */
const CASE_TESTS: Record<string, string> = {
  Lowercase: "text === text.toLowerCase()",
  Uppercase: "text === text.toUpperCase()",
  Capitalize: "text.startsWith(text.charAt(0).toUpperCase())",
  Uncapitalize: "text.startsWith(text.charAt(0).toLowerCase())",
};

/** The value of a literal type, or of an enum's member. */
export function valueOf(
  compilation: Compilation,
  member: Type,
): Value | undefined {
  const { value, flags, intrinsicName } = baseOf(compilation, member).type;
  if (flags & compilation.ts.TypeFlags.BooleanLiteral) {
    return intrinsicName === "true";
  }
  return typeof value === "object"
    ? BigInt((value.negative ? "-" : "") + value.base10Value)
    : value;
}

/** The primitive that a type is all of. Any number may be an enum's computed member. */
function wholeOf(compilation: Compilation, member: Type): string | undefined {
  const { String, Number, Enum, BigInt, ESSymbol } = compilation.ts.TypeFlags;
  const { flags } = baseOf(compilation, member).type;
  if (flags & String) return "string";
  if (flags & (Number | Enum)) return "number";
  if (flags & BigInt) return "bigint";
  return flags & ESSymbol ? "symbol" : undefined;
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
  if (values.includes(true) && values.includes(false)) wholes.add("boolean");
  const groups = new Map<unknown, Type[]>();
  members.forEach((member, i) => {
    const { type } = baseOf(compilation, member);
    const isPattern = type.flags & (TemplateLiteral | StringMapping);
    const whole = wholeOf(compilation, type) ??
      (isPattern ? "string" : typeof values[i]);
    if (whole === "undefined") return;
    // A bigint may be converted from a number, which another member may list.
    const listed = whole === "bigint" ? "bigints" : "literals";
    const group = wholes.has(whole) ? whole : isPattern ? member : listed;
    addTo(groups, group, member);
  });
  return [...groups.values()];
}

/** The arguments of the rule `template`, and whether they check all that the type says. */
export function templateOf(
  compilation: Compilation,
  type: Type,
): [parts: string[], isExact: boolean] {
  const { Any, NumberLike, BigIntLike } = compilation.ts.TypeFlags;
  const places = type.types ?? [type];
  const bases = places.map((place) => baseOf(compilation, place));
  const parts = (type.texts ?? ["", ""]).flatMap((text, i) => {
    const flags = bases[i]?.type.flags;
    const place = flags & NumberLike
      ? "Number"
      : flags & BigIntLike
      ? "BigInt"
      : "String";
    return [...text ? [literal(text)] : [], ...bases[i] ? [place] : []];
  });
  const isExact = bases.every(({ type, added }) =>
    added === "nothing" && (type.flags & Any || wholeOf(compilation, type))
  );
  return [parts, isExact];
}

function readPatterns(compilation: Compilation, member: Type): Form {
  const { ts: { TypeFlags }, checker } = compilation;
  const types = member.flags & TypeFlags.Intersection
    ? member.types!.filter((part) => isPrimitive(compilation, part))
    : [member];
  let trust;
  const patterns = types.map((type): Pattern => {
    const name = type.symbol?.name ?? "";
    if (
      Object.hasOwn(CASE_TESTS, name) && type.type!.flags & TypeFlags.String
    ) {
      return { test: CASE_TESTS[name], name: `${name}<string>` };
    }
    const [parts, isExact] = templateOf(compilation, type);
    if (!isExact) trust = `the pattern ${checker.typeToString(member)}`;
    return { parts };
  });
  return { kind: "patterns", patterns, trust };
}

function readGroup(compilation: Compilation, members: Type[]): Form {
  const whole = members.map((type) => wholeOf(compilation, type)).find(Boolean);
  if (whole) return { kind: "primitive", type: whole };
  const values = [
    ...new Set(members.flatMap((type) => valueOf(compilation, type) ?? [])),
  ];
  if (!values.length) {
    return readPatterns(compilation, members[0]);
  }
  return values.length === 2 && values.every((one) => typeof one === "boolean")
    ? { kind: "primitive", type: "boolean" }
    : { kind: "literal", values };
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
  return groupPrimitives(compilation, members)[0]?.length === members.length
    ? readGroup(compilation, members)
    : undefined;
}

/** The first of some members that has a brand, unless one without it covers them. */
export function brandAmong(
  compilation: Compilation,
  members: Type[],
): Type | undefined {
  const isBranded = (member: Type): boolean =>
    baseOf(compilation, member).added !== "nothing";
  return members.some((one) => wholeOf(compilation, one) && !isBranded(one))
    ? undefined
    : members.find(isBranded);
}
