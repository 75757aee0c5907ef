import { markedUtf16, unmarkedUtf16 } from "../utf16.ts";

/** The encoding of a file that starts with these bytes. */
export function encodingOf(bytes: Uint8Array): string {
  return markedUtf16(bytes) ?? unmarkedUtf16(bytes) ?? "utf-8";
}

/** The text of a file in UTF-8 or UTF-16; else nothing. */
export function decodeSource(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
