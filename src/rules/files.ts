import { defineRule, type KnownRule } from "./keywords.ts";
import { checkLimit } from "./length.ts";

/** What the rules for a `File` or a `Blob` read of it. */
export interface FileLike {
  /** The size in bytes. */
  readonly size: number;
  /** The media type. */
  readonly type: string;
}

/**
 * Requires a `File` or a `Blob` to have at most so many bytes.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const upload = t.schema(t.instance(Blob, t.maxSize(3)));
 * console.log(upload.is(new Blob(["tea"]))); // => true
 * console.log(upload.is(new Blob(["coffee"]))); // => false
 * ```
 */
export function maxSize(bytes: number): KnownRule<FileLike> {
  checkLimit("maxSize", bytes);
  return defineRule(
    ({ size }) => size <= bytes,
    `a file of at most ${bytes} bytes`,
    undefined,
    { rule: "maxSize", limit: bytes },
  );
}

/**
 * Requires a file to have one of these media types, such as `"application/pdf"`
 * or `"image/*"`. The sender states the type, so it proves nothing about the
 * content.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const picture = t.schema(t.instance(Blob, t.mediaType("image/*")));
 * console.log(picture.is(new Blob([], { type: "image/png" }))); // => true
 * console.log(picture.is(new Blob([], { type: "text/plain" }))); // => false
 * ```
 */
export function mediaType(...types: string[]): KnownRule<FileLike> {
  if (
    !types.length || !types.every((one) => /^[^\s/;*]+\/[^\s/;]+$/.test(one))
  ) {
    throw new TypeError(
      'Cannot make mediaType: expected types such as "image/png" or "image/*"',
    );
  }
  const allowed = types.map((one) => one.toLowerCase());
  function isAllowed({ type }: FileLike): boolean {
    const sent = type.split(";", 1)[0].trim().toLowerCase();
    return allowed.includes(sent) ||
      allowed.includes(sent.replace(/\/.+/, "/*"));
  }
  return defineRule(
    isAllowed,
    `a file of the type ${types.join(" or ")}`,
    undefined,
    {
      rule: "mediaType",
      values: types,
    },
  );
}
