import { encoderOf } from "../encode/encoder.ts";
import { jsonDescriber } from "../encode/json_description.ts";
import { TRANSFORM } from "../kinds/transform.ts";
import { descriptionOf } from "../schema/parts.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { Encodes, JsonOf } from "../types/json.ts";
import type { Described } from "./built.ts";

/**
 * Makes a description that turns your data into plain JSON, for sending. The
 * output has only the described keys, and shares no object with the data.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const user = t.object({ id: t.bigint(), seen: t.date() });
 * const encode = t.compile(t.asJson(user)).parse;
 *
 * console.log(encode({ id: 7n, seen: new Date(0), passwordHash: "secret" }));
 * // => { id: "7", seen: "1970-01-01T00:00:00.000Z" }
 * ```
 *
 * @param description A description of the data, or a schema.
 * @throws {TypeError} If a part has no form in JSON, as a transform or a
 * function has not.
 */
export function asJson<const D extends object>(
  description: D,
): Described<JsonOf<Infer<D>, InferInput<D>>, Infer<D>> & Encodes {
  const original = descriptionOf(description) as object;
  const from = encoderOf(original);
  const to = jsonDescriber()(original);
  return {
    type: "transform",
    from,
    step: (json: unknown) => json,
    to,
    ensures: to,
    original,
    "~kind": TRANSFORM,
  } as never;
}
