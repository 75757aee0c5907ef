/** The UTF-16 encoding that a text's byte-order mark names, if it has such a mark. */
export function markedUtf16([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
}

/** The same for a text without a mark that starts in ASCII, which a zero byte gives away. */
export function unmarkedUtf16([first, second]: Uint8Array): string | undefined {
  if (first && second === 0) return "utf-16le";
  if (first === 0 && second) return "utf-16be";
}
