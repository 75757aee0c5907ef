import type { Entry } from "../forms/source.ts";
import { toByteString } from "../values.ts";
import {
  CHARSET_FIELD,
  decode,
  decodeText,
  encodingOf,
  formEncodingOf,
  markedEncoding,
} from "./charset.ts";
import { parseHeader } from "./header.ts";
import { Refusal } from "./problem.ts";

const LINE_END = "\r\n";
const BLANK_LINE = "\r\n\r\n";
const DISPOSITION = /\r\ncontent-disposition:([^]*?)(?:\r\n|$)/i;
const TYPE = /\r\ncontent-type:([^]*?)(?:\r\n|$)/i;

/** What may follow a boundary: the end of its line, of the form, or of the text. */
const AFTER_BOUNDARY = /--|[ \t]*(?:\r\n|$)/y;

function malformed(reason: string): Refusal {
  return new Refusal(
    400,
    `The body is not valid multipart/form-data: ${reason}.`,
  );
}

/** Browsers escape just these three characters in a name. */
function unescapeName(name: string): string {
  return name.replace(/%(22|0D|0A)/g, decodeURIComponent);
}

function dispositionOf(head: string): ReadonlyMap<string, string> {
  return parseHeader(DISPOSITION.exec(head)?.[1]).parameters;
}

function parsePart(
  head: string,
  content: Uint8Array<ArrayBuffer>,
  encoding: string,
): Entry {
  const parameters = dispositionOf(head);
  const name = parameters.get("name");
  const filename = parameters.get("filename");
  const type = TYPE.exec(head)?.[1].trim();
  if (name === undefined) throw malformed("a part has no name");

  // A file input with no file chosen is an empty field.
  if (filename !== undefined && (filename || content.length)) {
    return [
      unescapeName(name),
      new File([content], unescapeName(filename), {
        type: type ?? "text/plain",
      }),
    ];
  }
  const charset = parseHeader(type).parameters.get("charset");
  // A browser gives a field no type, and no mark: a U+FEFF there is the user's own.
  const read = type === undefined && markedEncoding(content) === encoding
    ? decode
    : decodeText;
  return [
    unescapeName(name),
    read(
      content,
      charset ? encodingOf(charset) : encoding,
      "A field of the body",
    ),
  ];
}

/** The position of the next `delimiter` that is not the start of some longer word. */
function findDelimiter(text: string, delimiter: string, from: number): number {
  let at = text.indexOf(delimiter, from);
  while (at >= 0) {
    AFTER_BOUNDARY.lastIndex = at + delimiter.length;
    if (AFTER_BOUNDARY.test(text)) break;
    at = text.indexOf(delimiter, at + delimiter.length);
  }
  return at;
}

/** The position of the first boundary that starts a line. A preamble may stand before. */
function findOpening(text: string, opening: string): number {
  let at = findDelimiter(text, opening, 0);
  const startsLine = (): boolean =>
    at === 0 || text[at - 1] === "\n" ||
    at === 3 && text.startsWith("\xef\xbb\xbf");
  while (at >= 0 && !startsLine()) {
    at = findDelimiter(text, opening, at + opening.length);
  }
  return at;
}

/** Where a part's headers start and end, and where its content ends. */
type Section = [start: number, headEnd: number, end: number];

function* partsOf(text: string, boundary: string): Generator<Section> {
  const opening = "--" + boundary;
  let at = findOpening(text, opening);
  if (at < 0) {
    throw malformed("its boundary is not in it as a line that ends with CRLF");
  }
  while (!text.startsWith("--", at += opening.length)) {
    const end = findDelimiter(text, LINE_END + opening, at);
    if (end < 0) throw malformed("it is cut short");
    const headEnd = text.indexOf(BLANK_LINE, at);
    if (headEnd < 0 || headEnd > end) {
      throw malformed("a part's headers do not end");
    }
    yield [at, headEnd, end];
    at = end + LINE_END.length;
  }
}

/** The value of the field that names the encoding. It may come after the others. */
function findCharset(text: string, boundary: string): string | undefined {
  if (!text.includes(CHARSET_FIELD)) return undefined;
  for (const [start, headEnd, end] of partsOf(text, boundary)) {
    const name = dispositionOf(text.slice(start, headEnd)).get("name");
    if (name === CHARSET_FIELD) {
      return text.slice(headEnd + BLANK_LINE.length, end);
    }
  }
}

// `Request.formData` is not used: it turns invalid bytes into U+FFFD without a
// word, and ignores a declared charset.
export function* parseMultipart(
  bytes: Uint8Array<ArrayBuffer>,
  declared: string | undefined,
  boundary: string | undefined,
): Generator<Entry> {
  if (!boundary) throw malformed("Content-Type names no boundary");
  const text = toByteString(bytes);
  const encoding = declared ?? formEncodingOf(findCharset(text, boundary));
  // The boundaries are ASCII, so the headers between them are not in UTF-16.
  const headEncoding = encoding.startsWith("utf-16") ? "utf-8" : encoding;
  for (const [start, headEnd, end] of partsOf(text, boundary)) {
    yield parsePart(
      decode(
        bytes.subarray(start, headEnd),
        headEncoding,
        "A header in the body",
      ),
      bytes.subarray(headEnd + BLANK_LINE.length, end),
      encoding,
    );
  }
}
