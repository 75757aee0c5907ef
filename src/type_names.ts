/**
 * The types that ours are built of. A compiler that writes declarations needs a name
 * for each part of an inferred type, such as a builder's result, and finds it here.
 * Programs should not import them.
 *
 * @module
 */
export type {
  Annotated,
  Built,
  BuiltObject,
  LongForm,
  Proof,
  Proven,
  Refined,
  With,
} from "./builders/built.ts";
export type { RecordOf } from "./builders/containers.ts";
export type { Default } from "./builders/modifiers.ts";
export type {
  FieldsOf,
  OptionalFields,
  RequiredFields,
} from "./builders/reshape.ts";
export type * from "./types/description.ts";
export type * from "./types/infer.ts";
export type * from "./types/members.ts";
export type * from "./types/nodes.ts";
export type * from "./types/objects.ts";
export type * from "./types/opaque.ts";
export type * from "./types/phantoms.ts";
export type * from "./types/rule.ts";
export type * from "./types/tuples.ts";
export type * from "./types/unions.ts";
