/**
 * Ready-made rules, for lengths, bounds and formats. Pass them to a builder, or put
 * them under a node's key `valid`. A rule that you do not import is not bundled.
 *
 * @example
 * ```ts
 * import { schema } from "@scope/tiny-validator";
 * import { email, integer, min } from "@scope/tiny-validator/rules";
 *
 * const booking = schema<{ contact: string; seats: number }>({
 *   contact: { type: "string", valid: email },
 *   seats: { type: "number", valid: [integer, min(1)] },
 * });
 *
 * console.log(booking.is({ contact: "ada@example.com", seats: 0 })); // => false
 * ```
 *
 * @module
 */
export type { AcrossRule, RuleFacts } from "../types/rule.ts";
export { across } from "./across.ts";
export { endsWith, startsWith } from "./affixes.ts";
export { base64 } from "./base64.ts";
export { date, dateTime, validDate } from "./dates.ts";
export { duration } from "./duration.ts";
export { email } from "./email.ts";
export { type FileLike, maxSize, mediaType } from "./files.ts";
export { hostname, ulid } from "./identifiers.ts";
export { ipv4, ipv6 } from "./ip.ts";
export type { Keywords, KnownRule } from "./keywords.ts";
export { type Countable, maxLength, minLength, type Sized } from "./length.ts";
export { localDateTime, time } from "./local_times.ts";
export {
  greaterThan,
  integer,
  lessThan,
  max,
  min,
  multipleOf,
  safeInteger,
} from "./numbers.ts";
export { pattern } from "./pattern.ts";
export { publicEmail } from "./public_email.ts";
export { type Template, template, type TemplatePart } from "./template.ts";
export { unique } from "./unique.ts";
export { httpUrl, uri } from "./uri.ts";
export { url, webUrl } from "./url.ts";
export { uuid } from "./uuid.ts";
export { withMessage } from "./with_message.ts";
