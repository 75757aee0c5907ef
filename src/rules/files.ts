import { defineRule, type KnownRule } from "./keywords.ts";
import { checkLimit } from "./length.ts";

/** What the rules for a `File` or a `Blob` read of it. */
export interface FileLike {
  /** The size in bytes. */
  readonly size: number;
  /** The media type. */
  readonly type: string;
}

/** A file of at most so many bytes. */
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
 * A file of one of these media types, such as `"application/pdf"` or `"image/*"`. The type is
 * what the sender has said, and proves nothing about the content.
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
