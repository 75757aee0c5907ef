import { generate } from "./generate/generate.ts";
import { MAX_DEPTH } from "./limits.ts";
import type { Run } from "./plan/plan.ts";
import { createSchema, type Engine, walkEngine } from "./schema.ts";
import type { Description } from "./types/description.ts";
import type { Schema, SchemaOptions } from "./types/schema.ts";

const generatingEngine: Engine = (plan, strips) => {
  try {
    const check = generate(plan, strips);
    return !plan.recursive ? check : (input) => {
      const run: Run = {};
      const result = check(input, MAX_DEPTH, run);
      return !run.deep && result;
    };
  } catch {
    // Hosts differ in what they throw when they forbid code generation.
    return walkEngine(plan, strips);
  }
};

/**
 * Makes a schema that runs generated code, which is several times faster than
 * the walk. Where the host forbids code generation, it walks instead. Call it
 * once, at start-up: some hosts allow generation only then.
 *
 * @example
 * ```ts
 * import { compile } from "@scope/tiny-validator";
 *
 * const point = compile<[number, number]>([{ type: "number" }, { type: "number" }]);
 *
 * console.log([[1, 2], [3], "no"].filter(point.is)); // [[1, 2]]
 * ```
 *
 * @throws {TypeError} If the description or an option is malformed.
 */
export function compile<T>(
  description: Description<T>,
  options?: SchemaOptions,
): Schema<T> {
  return createSchema(generatingEngine, description, options);
}
