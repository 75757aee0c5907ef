import { assembleAsync } from "../schema/assemble_async.ts";
import { partsOf } from "../schema/parts.ts";
import type { AsyncSchema, Schema } from "../types/schema.ts";
import { type FromTextOptions, textSchemaOf } from "./text_schema.ts";

/**
 * Gives a schema for a source in which all is text: `FormData`, `URLSearchParams`,
 * `Headers`, `Deno.env`, an object of strings such as `process.env`, or one string. It
 * converts as the description says.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 * import { fromText } from "@scope/tiny-validator/convert";
 *
 * const paging = fromText(schema<{ page: number }>({ page: { type: "number" } }));
 * console.log(paging.parse(new URLSearchParams("page=2"))); // { page: 2 }
 * ```
 *
 * @throws {TypeError} If the schema is not one of ours, or an option is malformed.
 */
export function fromText<T, Input = unknown>(
  schema: Schema<T, unknown>,
  options?: FromTextOptions,
): Schema<T, Input>;
/** The same for a result of `refineAsync`. */
export function fromText<T, Context, Input = unknown>(
  schema: AsyncSchema<T, unknown, Context>,
  options?: FromTextOptions,
): AsyncSchema<T, Input, Context>;
export function fromText(schema: object, options?: FromTextOptions): object {
  const { later } = partsOf(schema);
  return later
    ? assembleAsync(textSchemaOf(later.schema, options), later.run)
    : textSchemaOf(schema as Schema<unknown>, options);
}
