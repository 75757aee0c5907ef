/**
 * Ready-made converters, which change a value before it is checked, and `fromText`
 * for forms and the environment. None of them guesses: a value that cannot be
 * converted stays as it is, and the check then reports it.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 * import { toDate, trim } from "@scope/tiny-validator/convert";
 *
 * const visit = schema<{ name: string; at: Date }>({
 *   name: { type: "string", convert: trim },
 *   at: { type: "instance", of: Date, convert: toDate },
 * });
 *
 * console.log(visit.parse({ name: " Ada ", at: "2027-02-28" }));
 * // => { name: "Ada", at: 2027-02-28T00:00:00.000Z }
 * ```
 *
 * @module
 */
export { fromText } from "../forms/from_text.ts";
export type { FromTextOptions } from "../forms/text_schema.ts";
export type { KnownConverter } from "../types/annotations.ts";
export { type CollectionConverter, toMap, toSet } from "./collections.ts";
export { toBigInt, toBoolean, toNumber } from "./scalars.ts";
export {
  fromJson,
  splitAt,
  toLineFeeds,
  toLowerCase,
  trim,
} from "./strings.ts";
export { toTemporal } from "./temporal.ts";
export { toBytes } from "./to_bytes.ts";
export { toDate } from "./to_date.ts";
export { toUrl } from "./to_url.ts";
