import { evaluate, mayGenerate } from "../generate/evaluate.ts";
import { assemble } from "./assemble.ts";
import { blueprintOf } from "./blueprint.ts";
import { schema } from "./schema.ts";
import type { Description, SentAs } from "../types/description.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Trusted } from "../types/trusted.ts";
import type { Schema, SchemaOptions } from "../types/schema.ts";

/** Makes a schema of what builders have built, which needs no proof. See the other form. */
export function compile<D, _A, _B>(
  description: D & Trusted<D>,
  options?: SchemaOptions,
): Schema<Infer<D>, InferInput<D>>;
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
): Schema<T, Input>;
export function compile(
  description: unknown,
  options?: SchemaOptions,
): Schema<unknown> {
  if (!mayGenerate()) return schema<unknown>(description as never, options);
  const blueprint = blueprintOf(description, options);
  return assemble(...evaluate(blueprint), {
    source: () => description,
    options: blueprint,
  });
}
