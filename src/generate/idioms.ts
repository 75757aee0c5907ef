// Ways to say common things that the engine runs faster than the plain ones.
import type { Program } from "./program.ts";
import { IS_OBJECT, property, quote } from "./syntax.ts";

/** Among more tags than this, one is looked up, and not compared with each in turn. */
const MAX_COMPARED_TAGS = 6;

/**
 * A test that `value` is an object. Asking for a length rules out arrays, and makes
 * the engine look at the hidden class, which settles the prototype at compile time.
 * Where objects come in too many classes for that, `instanceof` is still cheap.
 */
export function writeIsObject(program: Program): string {
  const isObject = program.constant(
    "isObject",
    `(value${program.host.typed}) => ${IS_OBJECT}`,
  );
  return `value !== null && value !== undefined && value.length === undefined && value instanceof Object || ${isObject}(value)`;
}

/** Returns the expression that stands beside the tag which `value` has at `key`. */
export function writeSwitch(
  key: string,
  cases: [tag: unknown, result: string][],
  program: Program,
): string[] {
  const tag = property("value", key);
  if (cases.length <= MAX_COMPARED_TAGS) {
    const lines = cases.map(([tag, result]) =>
      `case ${quote(tag)}: return ${result};`
    );
    return [`switch (${tag}) {`, ...lines, "}"];
  }
  const numbers = new Map<string, number>();
  const pairs = cases.map(([tag, result]) => {
    if (!numbers.has(result)) numbers.set(result, numbers.size);
    return `[${quote(tag)}, ${numbers.get(result)}]`;
  });
  const lines = [...numbers].map(([result, i]) =>
    `case ${i}: return ${result};`
  );
  return [
    `switch (${program.lookup("cases", "Map", pairs)}.get(${tag})) {`,
    ...lines,
    "}",
  ];
}
