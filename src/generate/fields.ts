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

/** Loops over the keys that are no fields, inherited ones too. */
export function forOtherKeys(
  plan: AnyObject,
  program: Program,
  body: string[],
): string[] {
  const { names } = plan;
  if (names.length <= MAX_COMPARED_KEYS) {
    const isField = anyOf(names.map((name) => `key === ${quote(name)}`));
    const lines = names.length ? [`if (${isField}) continue;`, ...body] : body;
    const key = program.host.needs("key", lines) ? "key" : "_key";
    return [`for (const ${key} in value) {`, ...lines, "}"];
  }
  const pairs = names.map((name, i) => `[${quote(name)}, ${i + 1}]`);
  const after = program.lookup("after", "Map", pairs);
  const list = writeNames(plan, program);
  return [
    "let next = 0;",
    "for (const key in value) {",
    `if (next < ${names.length} && key === ${list}[next++]) continue;`,
    `next = ${after}.get(key) ?? 0;`,
    "if (next > 0) continue;",
    ...body,
    "}",
  ];
}
