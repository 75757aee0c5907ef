import { assembleAsync } from "../schema/assemble_async.ts";
import { partsOf } from "../schema/parts.ts";
import type { AsyncSchema, Schema } from "../types/schema.ts";
import { type FromTextOptions, textSchemaOf } from "./text_schema.ts";

/**
 * Wraps a schema so that it reads a source in which every value is text, and
 * converts that text to the numbers, booleans and lists that you have described.
 * The source may be a `FormData`, a `URLSearchParams`, a `Headers`, `Deno.env`,
 * an object of strings such as `process.env`, or one string.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const paging = t.fromText(t.schema(t.object({ page: t.number() })));
 * console.log(paging.parse(new URLSearchParams("page=2"))); // => { page: 2 }
 * ```
 *
 * @throws {TypeError} If the schema is not one of ours, or an option is
 * malformed.
 */
export function fromText<T, Input = unknown>(
  schema: Schema<T, unknown>,
  options?: FromTextOptions,
): Schema<T, Input>;
/**
 * Wraps a schema so that it reads a source in which every value is text, and
 * converts that text to the numbers, booleans and lists that you have described.
 * A schema from `refineAsync` stays asynchronous.
 */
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
