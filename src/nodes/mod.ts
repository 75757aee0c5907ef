/**
 * Builders: small functions that return ordinary nodes, and so mix with
 * handwritten ones. They carry their type, which `Infer` reads.
 *
 * @example
 * ```ts
 * import { type Infer, schema } from "@scope/tiny-validator";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({
 *   name: t.string(),
 *   role: t.withDefault(t.literal("admin", "member"), "member"),
 * });
 *
 * const ada: Infer<typeof user> = schema(user).parse({ name: "Ada" });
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
