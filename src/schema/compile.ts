import { evaluate, mayGenerate } from "../generate/evaluate.ts";
import { assemble } from "./assemble.ts";
import { blueprintOf } from "./blueprint.ts";
import { schema } from "./schema.ts";
import type { Description, SentAs } from "../types/description.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Trusted } from "../types/trusted.ts";
import type { Schema, SchemaOptions } from "../types/schema.ts";

/**
 * Makes a schema that runs generated code. It gives the same results as
 * `schema`, and parses several times as fast. If the host forbids generated
 * code, it works as `schema` does. Call it once, at start-up, since some hosts
 * allow generated code only then.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.compile(t.object({ name: t.string() }));
 * console.log(user.parse({ name: "Ada", age: 36 })); // => { name: "Ada" }
 * ```
 *
 * @param description The result of a builder. The type of the data is inferred
 * from it.
 * @param options What to do with unknown keys, and how to report issues.
 * @throws {TypeError} If the description or an option is malformed.
 */
export function compile<D, _A, _B>(
  description: D & Trusted<D>,
  options?: SchemaOptions,
): Schema<Infer<D>, InferInput<D>>;
/**
 * Makes a schema that runs generated code. It gives the same results as
 * `schema`, and parses several times as fast. If the host forbids generated
 * code, it works as `schema` does. Call it once, at start-up, since some hosts
 * allow generated code only then.
 *
 * @example
 * ```ts
 * import { compile } from "@scope/tiny-validator";
 *
 * const user = compile<{ name: string }>({ name: { type: "string" } });
 *
 * const result = user.safeParse({ name: 7 });
 * if (!result.success) console.log(result.issues[0].message);
 * // => expected a string, got a number
 * ```
 *
 * @param description A description of `T`, which the compiler checks against
 * that type.
 * @param options What to do with unknown keys, and how to report issues.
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
