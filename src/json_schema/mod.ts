/**
 * Exports a description as JSON Schema: draft 2020-12, draft 7 or OpenAPI 3.0.
 * `toOpenApi` writes a whole OpenAPI document from some endpoints.
 *
 * @example
 * ```ts
 * import type { Description } from "@scope/tiny-validator";
 * import { toJsonSchema } from "@scope/tiny-validator/json-schema";
 * import { min } from "@scope/tiny-validator/rules";
 *
 * const line: Description<{ price: number }> = {
 *   price: { type: "number", valid: min(0) },
 * };
 *
 * console.log(toJsonSchema(line).properties);
 * // => { price: { type: "number", minimum: 0 } }
 * ```
 *
 * @module
 */
export {
  type OpenApiDocument,
  type OpenApiOptions,
  toOpenApi,
} from "../open_api/to_open_api.ts";
export type { JsonSchema, JsonSchemaOptions } from "./options.ts";
export { toComponents } from "./to_components.ts";
export {
  type SchemaWithJsonSchema,
  type StandardJsonSchemaOptions,
  toJsonSchema,
  withJsonSchema,
} from "./to_json_schema.ts";
