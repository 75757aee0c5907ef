/**
 * Describe a TypeScript type as plain data, let the compiler prove that the two
 * agree, and check unknown input against the description.
 *
 * This module has `schema`, `compile`, the type guards and the types. The others are:
 *
 * - `/nodes`: builders, for when you have no type yet
 * - `/rules` and `/convert`: ready-made rules and converters
 * - `/http`: request handlers that check their input and their output
 * - `/json-schema`: JSON Schema and OpenAPI
 * - `/stream`: checks for a stream of records
 * - `/cli` and `/vite`: the commands that write descriptions from your types
 *
 * @example
 * ```ts
 * import { compile, type Description } from "@scope/tiny-validator";
 *
 * type User = { name: string; tags: string[] };
 *
 * const description: Description<User> = {
 *   name: { type: "string" },
 *   tags: { type: "array", items: { type: "string" } },
 * };
 *
 * const user: User = compile(description).parse({ name: "Ada", tags: [] });
 * console.log(user.name); // => Ada
 * ```
 *
 * @module
 */
export { is, validator } from "./src/guard/validator.ts";
export { fieldErrors, formatIssue } from "./src/issues/format.ts";
export { ValidationError } from "./src/issues/validation_error.ts";
export { compile } from "./src/schema/compile.ts";
export { refineAsync } from "./src/schema/refine_async.ts";
export { schema } from "./src/schema/schema.ts";
export type { Converter, Meta } from "./src/types/annotations.ts";
export type { Description } from "./src/types/description.ts";
export type { Infer, InferInput } from "./src/types/infer.ts";
export type {
  Issue,
  IssueCode,
  IssueFacts,
  Translate,
  TypeName,
} from "./src/types/issue.ts";
export type { Json, JsonValue } from "./src/types/json.ts";
export type { Fields } from "./src/types/members.ts";
export type {
  Rule,
  RuleFault,
  RuleFaults,
  RuleResult,
} from "./src/types/rule.ts";
export type {
  AsyncSchema,
  ParseResult,
  Schema,
  SchemaOptions,
  StandardProps,
} from "./src/types/schema.ts";
export type { Strict } from "./src/types/strict.ts";
export type { CombinedValidated, Validated } from "./src/types/validated.ts";
