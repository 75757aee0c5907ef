/** The text of a file in UTF-8, or in UTF-16 with or without a mark; else nothing. */
export function decodeSource(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if (first === 0xff && second === 0xfe || first && second === 0) {
    encoding = "utf-16le";
  } else if (first === 0xfe && second === 0xff || first === 0 && second) {
    encoding = "utf-16be";
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
