import { toByteString } from "./bytes.ts";
import { decode, decodeText, encodingOf } from "./charset.ts";
import type { Entry } from "./convert.ts";
import { parseHeader } from "./header.ts";
import { Refusal } from "./problem.ts";

const LINE_END = "\r\n";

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

function parsePart(
  head: string,
  content: Uint8Array<ArrayBuffer>,
  encoding: string,
): Entry {
  const header = (name: string): string | undefined =>
    head.split(LINE_END).find((line) =>
      line.toLowerCase().startsWith(name + ":")
    )?.slice(name.length + 1).trim();
  const { parameters } = parseHeader(header("content-disposition"));
  const name = parameters.get("name");
  const filename = parameters.get("filename");
  const type = header("content-type");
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
  return [
    unescapeName(name),
    decodeText(
      content,
      charset ? encodingOf(charset) : encoding,
      "A field of the body",
    ),
  ];
}

// `Request.formData` is not used: it turns invalid bytes into U+FFFD without a
// word, and ignores a declared charset.
export function parseMultipart(
  bytes: Uint8Array<ArrayBuffer>,
  encoding: string,
  boundary: string | undefined,
): Entry[] {
  if (!boundary) throw malformed("Content-Type names no boundary");
  const text = toByteString(bytes);
  const opening = "--" + boundary;
  const entries: Entry[] = [];

  let at = text.indexOf(opening);
  if (at < 0) throw malformed("its boundary is not in it");
  while (!text.startsWith("--", at += opening.length)) {
    const end = text.indexOf(LINE_END + opening, at);
    if (end < 0) throw malformed("it is cut short");
    const headEnd = text.indexOf(LINE_END + LINE_END, at);
    if (headEnd < 0 || headEnd > end) {
      throw malformed("a part's headers do not end");
    }
    const head = decode(
      bytes.subarray(at, headEnd),
      encoding,
      "A header in the body",
    );
    entries.push(
      parsePart(
        head,
        bytes.subarray(headEnd + 2 * LINE_END.length, end),
        encoding,
      ),
    );
    at = end + LINE_END.length;
  }
  return entries;
}
