// How the generated guard and parser get at the keys of an object.
import type { AnyObject } from "../plan/plan.ts";
import type { Program } from "./program.ts";
import { anyOf, property, quote } from "./syntax.ts";

/** Among more keys than this, generated code finds one by its position. */
const MAX_COMPARED_KEYS = 12;

/** A test that `value` has a field, as `has` says. */
export function writeHas(name: string): string {
  return name in Object.prototype
    ? `Object.hasOwn(value, ${quote(name)})`
    : `${quote(name)} in value`;
}

export function writeLoad(name: string): string {
  const load = property("value", name);
  return name in Object.prototype
    ? `(${writeHas(name)} ? ${load} : undefined)`
    : load;
}

export function writeNames(plan: AnyObject, program: Program): string {
  return program.constant("names", JSON.stringify(plan.names));
}

/**
 * Skips the fields of a wide object. For each field it remembers which one came next in the
 * last input, and so mostly needs one comparison and no lookup.
 */
function skipFieldsInOrder(plan: AnyObject, program: Program): string[] {
  const { names } = plan;
  const pairs = names.map((name, i) => `[${quote(name)}, ${i}]`);
  const positions = program.lookup("positions", "Map", pairs);
  const nextOf = program.variable(
    "nextOf",
    plan,
    `/* @__PURE__ */ new Int32Array(${names.length + 1})`,
  );
  return [
    `let position${program.host.typed} = ${nextOf}[last];`,
    `if (key !== ${writeNames(plan, program)}[position]) {`,
    `position = ${positions}.get(key);`,
    `if (position !== undefined) ${nextOf}[last] = position;`,
    "}",
    "if (position !== undefined) {",
    "last = position;",
    "continue;",
    "}",
  ];
}

/** Loops over the keys that are no fields, inherited ones too. */
export function forOtherKeys(
  plan: AnyObject,
  program: Program,
  body: string[],
): string[] {
  const { names } = plan;
  if (names.length > MAX_COMPARED_KEYS) {
    return [
      `let last = ${names.length};`,
      "for (const key in value) {",
      ...skipFieldsInOrder(plan, program),
      ...body,
      "}",
    ];
  }
  const isField = anyOf(names.map((name) => `key === ${quote(name)}`));
  const lines = names.length ? [`if (${isField}) continue;`, ...body] : body;
  const key = program.host.needs("key", lines) ? "key" : "_key";
  return [`for (const ${key} in value) {`, ...lines, "}"];
}
