// Common tests, written in the form that V8 runs fastest.
import type { VariantPlan } from "../plan/plan.ts";
import type { Program } from "./program.ts";
import { IS_OBJECT, property, quote } from "./syntax.ts";

/** Among more tags than this, one is looked up, and not compared with each in turn. */
const MAX_COMPARED_TAGS = 6;

/** With more cases than this, V8 meets too many hidden classes for `HAS_NO_LENGTH` to be quick. */
const MAX_FEW_CASES = 4;

/**
 * Rules out arrays. Reading a property also makes V8 check the value's hidden class, after
 * which it can skip the test of the prototype that follows.
 */
const HAS_NO_LENGTH =
  "value !== null && value !== undefined && value.length === undefined";

/** What `isPlain`, which a guard cannot import, asks of an object. */
const HAS_NO_CLASS =
  `(!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env)`;

function callOf(name: string, test: string, program: Program): string {
  return `${
    program.constant(name, `(value${program.host.typed}) => ${test}`)
  }(value)`;
}

/** A test that `value` is an object. Among many hidden classes, `instanceof` stays cheap. */
export function writeIsObject(program: Program): string {
  return `${HAS_NO_LENGTH} && value instanceof Object || ${
    callOf("isObject", IS_OBJECT, program)
  }`;
}

/** A test that `value` is an object of no class. */
export function writeIsPlain(program: Program): string {
  return `${HAS_NO_LENGTH} && Object.getPrototypeOf(value) === Object.prototype || ${
    callOf("isPlain", `${IS_OBJECT} && ${HAS_NO_CLASS}`, program)
  }`;
}

/** A test that `value` is an object, of any of a variant's cases. */
export function writeIsTagged(
  { parts }: VariantPlan,
  program: Program,
): string {
  return parts.length > MAX_FEW_CASES ? IS_OBJECT : writeIsObject(program);
}

/** A `switch` on the tag of `value`, in which each case returns its expression. */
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
