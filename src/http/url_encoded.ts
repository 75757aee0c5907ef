import { fromByteString, toByteString } from "./bytes.ts";
import { decode, decodeText, markedEncoding } from "./charset.ts";
import type { Entry } from "./convert.ts";

// `URLSearchParams` is not used: it knows only UTF-8, and turns every invalid
// byte into U+FFFD without a word.
function parsePairs(
  byteString: string,
  encoding: string,
  subject: string,
): Entry[] {
  const unescape = (text: string): string => {
    const raw = text.replaceAll("+", " ")
      .replace(
        /%([\da-f]{2})/gi,
        (_, hex) => String.fromCharCode(parseInt(hex, 16)),
      );
    return /^[ -~]*$/.test(raw)
      ? raw
      : decode(fromByteString(raw), encoding, subject);
  };
  return byteString.split("&").filter((pair) => pair).map((pair) => {
    const [name] = pair.split("=", 1);
    return [unescape(name), unescape(pair.slice(name.length + 1))];
  });
}

export function parseQuery(url: string): Entry[] {
  return parsePairs(new URL(url).search.slice(1), "utf-8", "The query");
}

export function parseUrlEncoded(bytes: Uint8Array, encoding: string): Entry[] {
  // Escapes stand for bytes, and in UTF-16 the separators are not even bytes.
  if (markedEncoding(bytes) || encoding.startsWith("utf-16")) {
    bytes = new TextEncoder().encode(decodeText(bytes, encoding, "The body"));
    encoding = "utf-8";
  }
  return parsePairs(toByteString(bytes), encoding, "The body");
}
