/** UTF-16 is told by its mark, or without one by the zero byte of an ASCII character. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe || first && second === 0) {
    return "utf-16le";
  }
  if (first === 0xfe && second === 0xff || first === 0 && second) {
    return "utf-16be";
  }
  return "utf-8";
}

/** The text of a file in UTF-8 or UTF-16; else nothing. */
export function decodeSource(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
