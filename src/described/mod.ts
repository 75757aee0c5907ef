/**
 * What the modules that `describe` writes import. Such files are committed, so all
 * of this stays as it is from one release to the next. Programs have no other use
 * for it.
 *
 * @module
 */
export { anyFunction, type FunctionNode } from "./any_function.ts";
export {
  type MapNode,
  mapOf,
  type SetNode,
  setOf,
  type Source,
} from "./collections.ts";
export type { Tagged } from "../types/exact/objects.ts";
export { fewestConversions } from "./fewest_conversions.ts";
export type { Sent } from "../types/json.ts";
export {
  type Accepting,
  accepting,
  again,
  type AgainNode,
  part,
  type Proven,
  proven,
} from "./proven.ts";
export type * from "./select.ts";
export {
  type Signature,
  type SignaturesNode,
  withSignatures,
} from "./signatures.ts";
export { type EndNode, tupleWithEnd } from "./tuple_with_end.ts";
