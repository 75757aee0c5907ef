import { markedUtf16, unmarkedUtf16 } from "../utf16.ts";
import { Refusal } from "./problem.ts";

/** The Encoding Standard reads these labels as windows-1252, which takes any byte. */
const ASCII = /^(us-)?ascii$/i;

/** The standard name of a declared charset; `"ascii"` stays itself. */
export function encodingOf(charset = "utf-8"): string {
  if (charset === "utf-8") return charset;
  if (ASCII.test(charset)) return "ascii";
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    throw new Refusal(
      415,
      `The charset ${JSON.stringify(charset)} is unknown. Send UTF-8.`,
    );
  }
}

/** The field in which a browser names the encoding of a form. */
export const CHARSET_FIELD = "_charset_";

/** The encoding that that field names. It is the user's own if it names none of a form's. */
export function formEncodingOf(label: string | undefined): string {
  try {
    const encoding = encodingOf(label);
    return encoding.startsWith("utf-16") ? "utf-8" : encoding;
  } catch {
    return "utf-8";
  }
}

function utf32Refusal(): Refusal {
  return new Refusal(
    415,
    "The body is in UTF-32, which is not supported. Send UTF-8.",
  );
}

/** The encoding that a byte-order mark names. A mark outranks a declared charset. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  const isUtf32 = a === 0xff && b === 0xfe && c === 0 && d === 0 ||
    a === 0 && b === 0 && c === 0xfe && d === 0xff;
  if (isUtf32) throw utf32Refusal();
  return markedUtf16(bytes);
}

/** JSON starts with an ASCII character, so zero bytes there give its encoding away. */
export function unmarkedJsonEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (b === 0 && c === 0 && (a === 0 ? d : d === 0)) throw utf32Refusal();
  return unmarkedUtf16(bytes);
}

/** Labels that clients put on a body by default, whatever is in it. */
const DEFAULT_LABELS = /^(?:ascii|windows-1252|iso-8859-15)$/;

const STRICT = { fatal: true, ignoreBOM: true };
const UTF_8 = /* @__PURE__ */ new TextDecoder("utf-8", STRICT);

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (encoding === "utf-8") return UTF_8.decode(bytes);
    if (encoding === "ascii") return undefined;
    // Unless it streams, Node 20 decodes windows-1252 as if it were Latin-1.
    return new TextDecoder(encoding, STRICT)
      .decode(bytes, { stream: encoding === "windows-1252" });
  } catch {
    return undefined;
  }
}

/** Decodes every byte, or refuses: it never puts U+FFFD in the place of one. */
export function decode(
  bytes: Uint8Array,
  encoding: string,
  subject: string,
): string {
  // Real Western text is all but never valid UTF-8 too, unless it is plain ASCII.
  const asUtf8 = DEFAULT_LABELS.test(encoding)
    ? tryDecoding(bytes, "utf-8")
    : undefined;
  const text = asUtf8 ?? tryDecoding(bytes, encoding);
  if (text !== undefined) return text;
  throw new Refusal(
    400,
    `${subject} is not valid ${encoding.toUpperCase()}. Send UTF-8, or declare a body's charset in Content-Type.`,
  );
}

/** Decodes a whole text, which may start with a byte-order mark. */
export function decodeText(
  bytes: Uint8Array,
  encoding: string,
  subject: string,
): string {
  const marked = markedEncoding(bytes);
  return decode(bytes, marked ?? encoding, subject).slice(marked ? 1 : 0);
}
