import { partsOf } from "../schema/parts.ts";
import type { Description } from "../types/description.ts";
import type { AsyncSchema, Schema, StandardProps } from "../types/schema.ts";
import { documentOf } from "./document.ts";
import {
  type JsonSchema,
  type JsonSchemaOptions,
  settingsOf,
} from "./options.ts";

/**
 * Exports a description or a schema as JSON Schema. Ready-made rules become
 * keywords.
 *
 * @example
 * ```ts
 * import { toJsonSchema } from "@scope/tiny-validator/json-schema";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * console.log(toJsonSchema(t.number(t.min(0))).minimum); // => 0
 * ```
 *
 * @param options Which draft to write, whether to describe the input or the
 * output, and what to do with checks that JSON Schema cannot express.
 * @throws {TypeError} If the description is malformed, holds a check that JSON
 * Schema cannot express, or the target is unknown.
 */
export function toJsonSchema<T>(
  description: Description<T> | (unknown extends T ? object : never),
  options?: JsonSchemaOptions,
): JsonSchema {
  return documentOf(description, settingsOf(options));
}

/** What a library passes when it asks a Standard JSON Schema for a draft. */
export interface StandardJsonSchemaOptions {
  /** `"draft-2020-12"`, `"draft-07"` or `"openapi-3.0"`. Any other throws. */
  readonly target: string;
  /** May hold `unrepresentable` and `reused`, as for {@linkcode toJsonSchema}. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** A schema that also meets version 1 of the Standard JSON Schema interface. */
export interface SchemaWithJsonSchema<T, Input = T> extends Schema<T, Input> {
  /** For libraries that take any Standard Schema or Standard JSON Schema. */
  readonly "~standard": StandardProps<T, Input> & {
    readonly jsonSchema: Record<
      "input" | "output",
      (options: StandardJsonSchemaOptions) => JsonSchema
    >;
  };
}

/**
 * Returns a copy of a schema that also implements Standard JSON Schema, which
 * the AI SDK and MCP servers ask for.
 * Unless `options` say otherwise, a rule that JSON Schema cannot express is left
 * out of the document, since the schema still runs it.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 * import { withJsonSchema } from "@scope/tiny-validator/json-schema";
 *
 * const name = withJsonSchema(schema<string>({ type: "string" }));
 * const document = name["~standard"].jsonSchema.input({ target: "draft-07" });
 * console.log(document.type); // => string
 * ```
 */
export function withJsonSchema<T, Input = T>(
  schema: Schema<T, Input>,
  options?: Omit<JsonSchemaOptions, "io">,
): SchemaWithJsonSchema<T, Input>;
/**
 * Returns a copy of an asynchronous schema that also implements Standard JSON
 * Schema.
 */
export function withJsonSchema<T, Input, Context>(
  schema: AsyncSchema<T, Input, Context>,
  options?: Omit<JsonSchemaOptions, "io">,
): AsyncSchema<T, Input, Context> & {
  readonly "~standard": Pick<
    SchemaWithJsonSchema<T>["~standard"],
    "jsonSchema"
  >;
};
export function withJsonSchema(
  schema: { readonly "~standard": object },
  options: Omit<JsonSchemaOptions, "io"> = {},
): object {
  partsOf(schema);
  const own = settingsOf({
    ...options,
    unrepresentable: options.unrepresentable ?? "ignore-rules",
  });
  const converter =
    (io: "input" | "output") =>
    (asked: StandardJsonSchemaOptions): JsonSchema => {
      const target = (asked?.target ?? own.target) as typeof own.target;
      const settings = settingsOf({
        ...own,
        ...asked?.libraryOptions,
        target,
        io,
      });
      return documentOf(schema, settings);
    };
  return {
    ...schema,
    "~standard": {
      ...schema["~standard"],
      jsonSchema: { input: converter("input"), output: converter("output") },
    },
  };
}
