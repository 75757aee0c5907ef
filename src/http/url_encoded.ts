import type { Entry } from "../forms/source.ts";
import { toByteString } from "../values.ts";
import {
  decode,
  decodeText,
  formEncodingOf,
  markedEncoding,
} from "./charset.ts";
import { Refusal } from "./problem.ts";

const SPACE = 0x20;
const CHARSET = /(?:^|&)_charset_=([^&]*)/;

/** The bytes that a name or a value stands for. A stray `%` stands for itself. */
function unescape(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let size = 0;
  for (let i = 0; i < text.length; i++) {
    const hex = text[i] === "%" ? text.slice(i + 1, i + 3) : "";
    if (hex && /^[\da-f]{2}$/i.test(hex)) {
      bytes[size++] = parseInt(hex, 16);
      i += 2;
    } else {
      bytes[size++] = text[i] === "+" ? SPACE : text.charCodeAt(i);
    }
  }
  return bytes.subarray(0, size);
}

// `URLSearchParams` is not used: it knows only UTF-8, and turns every invalid
// byte into U+FFFD without a word.
function* parsePairs(
  byteString: string,
  encoding: string,
  subject: string,
): Generator<Entry> {
  const read = (text: string): string =>
    /[^ -~]|[%+]/.test(text) ? decode(unescape(text), encoding, subject) : text;
  for (const [pair] of byteString.matchAll(/[^&]+/g)) {
    const [name] = pair.split("=", 1);
    yield [read(name), read(pair.slice(name.length + 1))];
  }
}

export function parseQuery(url: string): Iterable<Entry> {
  return parsePairs(new URL(url).search.slice(1), "utf-8", "The query");
}

export function parseUrlEncoded(
  bytes: Uint8Array,
  declared: string | undefined,
): Iterable<Entry> {
  const marked = markedEncoding(bytes);
  const byteString = toByteString(bytes);
  const encoding = declared ?? formEncodingOf(CHARSET.exec(byteString)?.[1]);
  if (!marked && !encoding.startsWith("utf-16")) {
    return parsePairs(byteString, encoding, "The body");
  }
  // In UTF-16 an `=` has a zero byte. Without one, only the escapes can be meant,
  // and senders differ on whether the letters between them are UTF-16 too.
  if (!marked && !bytes.includes(0)) {
    throw new Refusal(
      415,
      "The form is declared as UTF-16, but its text is not in UTF-16. Send UTF-8.",
    );
  }
  // Escapes stand for bytes, and in UTF-16 the separators are not even bytes.
  const text = decodeText(bytes, encoding, "The body");
  const inUtf8 = toByteString(new TextEncoder().encode(text));
  return parsePairs(inUtf8, "utf-8", "The body");
}
