// How a precompiled module reaches the description that it was generated from.
import { isNode } from "../plan/long_form.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";
import type { Description } from "../types/description.ts";
import type { Translate } from "../types/issue.ts";
import type { Keyed } from "../values.ts";

/** `T`, for as long as the description that the code was generated from fits it. */
export type PrecompileAgainIfThisFails<
  T,
  _Shape extends unknown extends T ? unknown : Description<T>,
> = T;

/**
 * What stands at `path` in a description, or in a schema's.
 *
 * @throws {TypeError} If nothing does.
 */
export function partOf(source: unknown, path: (string | number)[]): unknown {
  let part = descriptionOf(source);
  for (const step of path) {
    part = isNode(part) && step === "get"
      ? (part.get as (() => unknown) | undefined)?.()
      : (part as Keyed)[step];
    if (part === undefined) {
      throw new TypeError(
        `Cannot find ${
          path.join(".")
        } in the description: it has changed, so run tiny-validator update`,
      );
    }
  }
  return part;
}

/** A schema's option `message`. */
export function messageOf(schema: unknown): Translate | undefined {
  return findParts(schema)?.options?.message;
}
