// How to select some members of a union, for a type that has no name to import.
import { quote } from "../../../generate/syntax.ts";
import { literal } from "../../code.ts";
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import { isArrayLike, isPrimitive } from "./intersections.ts";
import type { Select } from "./shape.ts";
import { type Sign, type Signs, signsOf } from "./signs.ts";

/** Whether the compiler takes a type for an object, and not for an array. */
export function isObject(compilation: Compilation, type: Type): boolean {
  return !(type.types ?? [type]).some((one) => isPrimitive(compilation, one)) &&
    !isArrayLike(compilation, type);
}

/** Goes through some tests, and gives those that rule out any of `others` that are left. */
function telling<Test>(
  tests: Iterable<Test>,
  others: Set<Signs>,
  rulesOut: (test: Test, other: Signs) => boolean,
): Test[] {
  return [...tests].filter((test) => {
    const { size } = others;
    for (const other of others) if (rulesOut(test, other)) others.delete(other);
    return others.size < size;
  });
}

/** The narrowest type for a field that needs no import, and a test of who else has it. */
function boundOf(
  { checker }: Compilation,
  { type, values }: Sign,
): [text: string, holds: (other: Sign) => boolean] {
  const isWithin = (other: Type, bound: Type): boolean =>
    checker.isTypeAssignableTo(other, bound);
  if (values) {
    const holds = (other: Sign): boolean =>
      other.values?.every((one) => values.includes(one)) ??
        isWithin(other.type, type);
    return [values.map(quote).join(" | "), holds];
  }
  const whole = [checker.getStringType(), checker.getNumberType()].find((one) =>
    isWithin(type, one)
  );
  return whole
    ? [checker.typeToString(whole), (other) => isWithin(other.type, whole)]
    : ["unknown", () => true];
}

/** A type that `own` is assignable to. It takes those from `others` that are not. */
function patternFor(
  compilation: Compilation,
  own: Signs,
  others: Set<Signs>,
): string | undefined {
  // Literals first, since they read best.
  const bounds = [...own.required]
    .sort(([, a], [, b]) => Number(!a.values) - Number(!b.values))
    .map(([key, sign]) => [key, ...boundOf(compilation, sign)] as const);
  const fields = telling(
    bounds,
    others,
    ([key, , holds], { required }) =>
      !required.has(key) || !holds(required.get(key)!),
  ).map(([key, text]) => `${literal(key)}: ${text}`);
  return fields.length ? `{ ${fields.join("; ")} }` : undefined;
}

/** The arguments of `Having` that tell `own` by its optional keys, likewise. */
function keysFor({ keys: own }: Signs, others: Set<Signs>): string[] {
  const has = telling(
    own ?? [],
    others,
    (key, { keys }) => keys?.has(key) === false,
  );
  const lacks = telling(
    [...others].flatMap(({ keys }) => [...keys ?? []]),
    others,
    (key, { keys }) => own?.has(key) === false && !!keys?.has(key),
  );
  return [has, lacks].slice(0, lacks.length ? 2 : has.length ? 1 : 0)
    .map((some) => some.map(literal).join(" | ") || "never");
}

/** The type of some of a union's members: all of its lists or objects, or one of them. */
export function selectorFor(
  compilation: Compilation,
  all: Type[],
  some: Type[],
): Select | undefined {
  if (all.length === some.length) return (whole) => whole;
  const isList = isArrayLike(compilation, some[0]);
  const alike = all.filter((type) =>
    (isList ? isArrayLike : isObject)(compilation, type)
  );
  if (!some.every((type) => alike.includes(type))) return undefined;
  if (some.length > 1 && some.length < alike.length) return undefined;

  const own = signsOf(compilation, some[0]);
  const others = new Set(
    alike.filter((type) => !some.includes(type)).map((type) =>
      signsOf(compilation, type)
    ),
  );
  const pattern = patternFor(compilation, own, others);
  const keys = isList ? [] : keysFor(own, others);
  if (others.size) return undefined;
  return (whole, name) => {
    const text = isList
      ? `Extract<${whole}, readonly unknown[]>`
      : `${name("Having")}<${[whole, ...keys].join(", ")}>`;
    return pattern ? `Extract<${text}, ${pattern}>` : text;
  };
}
