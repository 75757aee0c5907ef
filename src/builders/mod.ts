/**
 * Builders: small functions that return ordinary nodes, and so mix with
 * handwritten ones. They carry their type, which `Infer` reads. The rules, the
 * converters, `schema` and `compile` are here too, so that one import serves.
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
 * ```
 *
 * @module
 */
export {
  array,
  lazy,
  object,
  record,
  tuple,
  union,
  variant,
} from "./containers.ts";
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
  optional,
  refine,
  withDefault,
} from "./modifiers.ts";
export { extend, omit, partial, pick, required } from "./reshape.ts";

export { compile } from "../schema/compile.ts";
export { fieldErrors } from "../issues/format.ts";
export { schema } from "../schema/schema.ts";
// Taken from there so that a compiler loads that module, and finds the names in it.
export type { Description, Infer, InferInput } from "../type_names.ts";
export * from "../converters/mod.ts";
// The builder `date` hides the rule of that name.
export * from "../rules/mod.ts";
