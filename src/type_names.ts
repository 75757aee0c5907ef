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
  Described,
  LongForm,
  Part,
  Proof,
  Proven,
  Refined,
  Same,
  With,
  WithKeys,
} from "./builders/built.ts";
export type * from "./builders/changes.ts";
export type { CheckResult } from "./builders/check.ts";
export type { BuiltUnion, BuiltVariant } from "./builders/choices.ts";
export type { BuiltArray, ItemsThen, RecordOf } from "./builders/containers.ts";
export type { Intersected } from "./builders/intersection.ts";
export type { BuiltLiteral } from "./builders/leaves.ts";
export type { ReadLoose, StrictOf, WithRest } from "./builders/other_keys.ts";
export type { Default, RefinedTo } from "./builders/modifiers.ts";
export type * from "./builders/reshaped.ts";
export type * from "./types/annotations.ts";
export type * from "./types/description.ts";
export type * from "./types/issue.ts";
export type * from "./types/schema.ts";
export type * from "./types/infer.ts";
export type * from "./types/json.ts";
export type * from "./types/members.ts";
export type * from "./types/nodes.ts";
export type * from "./types/objects.ts";
export type * from "./types/opaque.ts";
export type * from "./types/phantoms.ts";
export type * from "./types/rule.ts";
export type * from "./types/tuples.ts";
export type * from "./types/unions.ts";
