import { walk } from "../guard/walk.ts";
import { parserOf } from "../parse/parser.ts";
import { assemble } from "./assemble.ts";
import { blueprintOf } from "./blueprint.ts";
import type { Description, SentAs } from "../types/description.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Trusted } from "../types/trusted.ts";
import type { Schema, SchemaOptions } from "../types/schema.ts";

/**
 * Makes a schema, which has the methods `parse`, `safeParse` and `is`. It never
 * generates code, so it runs on any host.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.schema(t.object({ name: t.string() }));
 * console.log(user.parse({ name: "Ada", age: 36 })); // => { name: "Ada" }
 * ```
 *
 * @param description The result of a builder. The type of the data is inferred
 * from it.
 * @param options What to do with unknown keys, and how to report issues.
 * @throws {TypeError} If the description or an option is malformed.
 */
export function schema<D, _A, _B>(
  description: D & Trusted<D>,
  options?: SchemaOptions,
): Schema<Infer<D>, InferInput<D>>;
/**
 * Makes a schema, which has the methods `parse`, `safeParse` and `is`. It never
 * generates code, so it runs on any host.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 *
 * const user = schema<{ name: string }>({ name: { type: "string" } });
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
export function schema<T, Input = T>(
  description: Description<T> | SentAs<Input>,
  options?: SchemaOptions,
): Schema<T, Input>;
export function schema(
  description: unknown,
  options?: SchemaOptions,
): Schema<unknown> {
  const blueprint = blueprintOf(description, options);
  return assemble(
    (input) => walk(input, blueprint.guardPlan()),
    parserOf(blueprint.plan, blueprint),
    { source: () => description, options: blueprint },
  );
}
