import { dataCheckOf } from "../encode/data_check.ts";
import { nodeOf } from "../kinds/nodes.ts";
import type { Refused } from "../kinds/transform.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import { isFunction } from "../values.ts";
import { build, type Described, type Part } from "./built.ts";
import { transform } from "./steps.ts";

/**
 * Makes a transform that works in both directions. Parsing runs `decode`, and
 * `asJson` runs `encode`. Either may return `refuse(message)`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const unixTime = t.codec(t.number(), t.date(), {
 *   decode: (seconds) => new Date(seconds * 1000),
 *   encode: (date) => date.getTime() / 1000,
 * });
 *
 * console.log(t.schema(unixTime).parse(60)); // => 1970-01-01T00:01:00.000Z
 * console.log(t.schema(t.asJson(unixTime)).parse(new Date(60_000))); // => 60
 * ```
 *
 * @param from Describes the value that is sent.
 * @param to Describes the data.
 */
export function codec<const From extends Part, const To extends Part>(
  from: From,
  to: To,
  steps: NoInfer<{
    decode: (sent: Infer<From>) => InferInput<To> | Refused;
    encode: (data: Infer<To>) => Infer<From> | Refused;
  }>,
): Described<Infer<To>, InferInput<From>> {
  nodeOf(to);
  const { decode, encode } = steps ?? {};
  if (!isFunction(decode as unknown) || !isFunction(encode as unknown)) {
    throw new TypeError(
      "Cannot make codec: its third argument needs the functions decode and encode",
    );
  }
  return build({
    ...transform(from, decode, to),
    encode: { step: (data: never) => encode(data), checkOf: dataCheckOf },
  });
}
