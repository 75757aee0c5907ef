/**
 * What the modules that `precompile` writes import. Such files are committed, so
 * all of this stays as it is from one release to the next. Programs have no other
 * use for it.
 *
 * @module
 */
export * from "../generate/tools.ts";
export {
  fromJson,
  toBigInt,
  toBoolean,
  toBytes,
  toDate,
  toLineFeeds,
  toLowerCase,
  toMap,
  toNumber,
  toSet,
  toUrl,
  trim,
} from "../converters/mod.ts";
export * from "../rules/mod.ts";
export { assemble } from "../schema/assemble.ts";
export { descriptionOf } from "../schema/parts.ts";
export { byTag } from "../unions/by_tag.ts";
export type { Lists } from "../types/phantoms.ts";
export type { Keyed } from "../values.ts";
export { unchanged } from "./fingerprint.ts";
export * from "./first_format.ts";
export * from "./second_format.ts";
export {
  type GlobalClass,
  messageOf,
  partAt,
  type PrecompileAgainIfThisFails,
} from "./source.ts";
