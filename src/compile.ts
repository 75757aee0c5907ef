import { generate } from "./generate/generate.ts";
import type { Engine } from "./plan/plan.ts";
import { createSchema, walkEngine } from "./schema.ts";
import type { Description } from "./types/description.ts";
import type { Schema, SchemaOptions } from "./types/schema.ts";

const generatingEngine: Engine = (plan, strips) => {
  try {
    return generate(plan, strips);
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
export const compile = <T>(
  description: Description<T>,
  options?: SchemaOptions,
): Schema<T> => createSchema(generatingEngine, description, options);
