/**
 * Ready-made `valid` functions. Each knows its JSON Schema keywords, and costs a
 * bundle nothing unless it is imported.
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
 * booking.parse({ contact: "ada@example.com", seats: 2 });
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
