import { planOf } from "../plan/read.ts";
import { planOfSchema } from "../plan/of_schema.ts";
import type { Description } from "../types/description.ts";
import type { Schema, StandardProps } from "../types/schema.ts";
import { exportPlan } from "./export.ts";
import type { JsonSchema, JsonSchemaOptions } from "./options.ts";

/**
 * Writes a description as a JSON Schema that agrees with it on JSON input.
 *
 * @throws {TypeError} If the description is malformed, holds a check that JSON
 * Schema cannot express, or the target is unknown.
 */
export function toJsonSchema<T>(
  description: Description<T> | (unknown extends T ? object : never),
  options?: JsonSchemaOptions,
): JsonSchema {
  return exportPlan(planOf(description), options);
}

/** What a library passes when it asks a Standard JSON Schema for a draft. */
export interface StandardJsonSchemaOptions {
  /** `"draft-2020-12"` or `"draft-07"`. Any other throws. */
  readonly target: string;
  /** May hold `unrepresentable`, as for {@linkcode toJsonSchema}. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** A schema that also meets version 1 of the Standard JSON Schema interface. */
export interface SchemaWithJsonSchema<T> extends Schema<T> {
  /** For libraries that take any Standard Schema or Standard JSON Schema. */
  readonly "~standard": StandardProps<T> & {
    readonly jsonSchema: Record<
      "input" | "output",
      (options: StandardJsonSchemaOptions) => JsonSchema
    >;
  };
}

/**
 * Gives a copy of a schema with Standard JSON Schema added to `~standard`.
 * Parsing converts nothing, so one JSON Schema serves for input and output.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 * import { withJsonSchema } from "@scope/tiny-validator/json-schema";
 *
 * const name = withJsonSchema(schema<string>({ type: "string" }));
 * console.log(name["~standard"].jsonSchema.input({ target: "draft-07" }));
 * ```
 */
export function withJsonSchema<T>(schema: Schema<T>): SchemaWithJsonSchema<T> {
  const plan = planOfSchema(schema);
  const convert = (
    { target, libraryOptions }: StandardJsonSchemaOptions,
  ): JsonSchema =>
    exportPlan(plan, { ...libraryOptions, target } as JsonSchemaOptions);
  return {
    ...schema,
    "~standard": {
      ...schema["~standard"],
      jsonSchema: { input: convert, output: convert },
    },
  };
}
