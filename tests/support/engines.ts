import { precompileInMemory } from "./precompiled.ts";
import {
  compile,
  formatIssue,
  type Schema,
  schema,
  type SchemaOptions,
} from "../../mod.ts";

/** One of the three engines, for descriptions that the compiler is not to look at. */
export type Build = (
  description: unknown,
  options?: SchemaOptions,
) => Schema<unknown>;

export const canGenerate = (() => {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
})();

/** Runs `action` while `new Function` goes through `construct`. */
export function interceptingFunction<T>(
  construct: (...parts: string[]) => unknown,
  action: () => T,
): T {
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, {
    construct: (_, parts) => construct(...parts) as object,
    apply: (_, __, parts) => construct(...parts),
  });
  try {
    return action();
  } finally {
    globalThis.Function = original;
  }
}

export const engines = {
  schema: schema as Build,
  compile: compile as Build,
  precompile: precompileInMemory as Build,
};

/** Registers one test for each engine. */
export function testEngines(
  name: string,
  test: (build: Build) => void | Promise<void>,
) {
  for (const [engine, build] of Object.entries(engines)) {
    Deno.test(`${engine}() ${name}`, () => test(build));
  }
}

/** The issues of an input; none if it passes. */
export function issuesOf(built: Schema<unknown>, input: unknown) {
  const result = built.safeParse(input);
  return result.success ? [] : result.issues;
}

/** The data of an input, or its issues as one text. */
export function outcome(build: Build, description: unknown, input: unknown) {
  const result = build(description).safeParse(input);
  return result.success
    ? result.data
    : result.issues.map(formatIssue).join("; ");
}
