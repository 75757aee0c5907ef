/**
 * Builders, which are small functions that make a description. `Infer` gives you
 * its type. This module also exports the rules, the converters, `schema` and
 * `compile`, so `import * as t` is all that most programs need.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({
 *   name: t.string(t.minLength(1)),
 *   role: t.withDefault(t.literal("admin", "member"), "member"),
 * });
 *
 * const ada: t.Infer<typeof user> = t.schema(user).parse({ name: "Ada" });
 * console.log(ada); // => { name: "Ada", role: "member" }
 * ```
 *
 * @module
 */
export { amend, each } from "./amend.ts";
export { asJson } from "./as_json.ts";
export type { Change } from "./changes.ts";
export type { Part as AnyDescription } from "./built.ts";
export { check } from "./check.ts";
export { union, variant } from "./choices.ts";
export { codec } from "./codec.ts";
export { map, set } from "./collections.ts";
export { array, lazy, object, record, tuple } from "./containers.ts";
export { intersection } from "./intersection.ts";
export {
  bigint,
  boolean,
  date,
  instance,
  literal,
  number,
  string,
  unknown,
} from "./leaves.ts";
export {
  convert,
  meta,
  nullable,
  nullish,
  optional,
  refine,
  withDefault,
} from "./modifiers.ts";
export { loose, strict } from "./other_keys.ts";
export { extend, fieldsOf, omit, partial, pick, required } from "./reshape.ts";
export { fallback, type FallbackCause, refuse, transform } from "./steps.ts";
export { withMessage } from "./with_message.ts";

export type { Refused } from "../kinds/transform.ts";
export { compile } from "../schema/compile.ts";
export { ValidationError } from "../issues/validation_error.ts";
export { fieldErrors, formatIssue } from "../issues/format.ts";
export { refineAsync } from "../schema/refine_async.ts";
export { schema } from "../schema/schema.ts";
export type { Json } from "../types/json.ts";
export type { AsyncSchema, Schema } from "../types/schema.ts";
// Taken from there so that a compiler loads that module, and finds the names in it.
export type { Description, Infer, InferInput } from "../type_names.ts";
export * from "../converters/mod.ts";
// The builders `date` and `withMessage` hide the rules of those names.
export * from "../rules/mod.ts";
