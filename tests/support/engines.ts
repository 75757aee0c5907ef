import { precompileInMemory } from "./precompiled.ts";
import { compile, type Schema, schema, type SchemaOptions } from "../../mod.ts";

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

/** `compile` would hide a fault in its own text by walking. This one throws. */
const compileOrThrow: Build = (description, options) => {
  if (!canGenerate) return (compile as Build)(description, options);
  const Original = Function;
  let generated = false;
  let fault;
  const built = interceptingFunction((...parts) => (...args: unknown[]) => {
    try {
      generated = true;
      return new Original(...parts)(...args);
    } catch (error) {
      throw fault = error;
    }
  }, () => (compile as Build)(description, options));
  if (fault || !generated) throw fault ?? new Error("No code was generated");
  return built;
};

export const engines = {
  schema: schema as Build,
  compile: compileOrThrow,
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
