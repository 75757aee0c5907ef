import { evaluate } from "../generate/evaluate.ts";
import { assemble } from "./assemble.ts";
import { blueprintOf } from "./blueprint.ts";
import { schema } from "./schema.ts";
import type { Description, SentAs } from "../types/description.ts";
import type { Schema, SchemaOptions } from "../types/schema.ts";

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
export function compile<T, Input = T>(
  description: Description<T> | SentAs<Input>,
  options?: SchemaOptions,
): Schema<T, Input> {
  const blueprint = blueprintOf(description, options);
  const generated = evaluate(blueprint.plan, blueprint);
  return generated
    ? assemble(...generated, { source: () => description, options: blueprint })
    : schema<T, Input>(description, options);
}
