// A file's bytes, however it has been saved, as UTF-8 with line feeds and no mark.
import { Buffer } from "node:buffer";
import { encodingOf } from "../../source_text.ts";
import { type Fault, Unreadable } from "../fault.ts";
import { inMebibytes, MAX_FILE } from "../limits.ts";
import { Text } from "./text.ts";

export type Chunks = AsyncIterable<Buffer>;

export const LINE_FEED = 10;
const RETURN = 13;

/** So many bytes tell a file's encoding. */
const SIGNATURE = 4;

/** What a file is that starts with these bytes, in hexadecimal. */
const NO_TEXT: [RegExp, string][] = [
  [
    /^(1f8b|28b52ffd|504b0304|fd377a58)/,
    "it is compressed: unpack it, or pipe it in",
  ],
  [/^(0000|..0000|fffe0000)/, "it is UTF-32, or no text: save it as UTF-8"],
];

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** A pipe may give its first bytes one at a time. */
async function* withSignature(chunks: Chunks): Chunks {
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (!start) yield chunk;
    else if ((start = Buffer.concat([start, chunk])).length >= SIGNATURE) {
      yield start;
      start = undefined;
    }
  }
  if (start?.length) yield start;
}

async function* asUtf8(chunks: Chunks): Chunks {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of withSignature(chunks)) {
    if (!decoder) {
      const signature = chunk.toString("hex", 0, SIGNATURE);
      const [, cause] = NO_TEXT.find(([start]) => start.test(signature)) ?? [];
      if (cause) throw new Unreadable("invalid_encoding", cause);
      decoder = new TextDecoder(encodingOf(chunk));
      if (signature.startsWith("efbbbf")) chunk = chunk.subarray(3);
    }
    yield decoder.encoding === "utf-8"
      ? chunk
      : Buffer.from(decoder.decode(chunk, { stream: true }));
  }
  // That is U+FFFD if the file ends within a character, which no parser then takes.
  if (decoder) yield Buffer.from(decoder.decode());
}

/** Where a file's first line ends with a carriage return alone, all are taken to. */
export async function* normalised(chunks: Chunks): Chunks {
  let lineEnd: number | undefined;
  for await (const chunk of asUtf8(chunks)) {
    if (chunk.includes(LINE_FEED)) lineEnd ??= LINE_FEED;
    else if (chunk.subarray(0, -1).includes(RETURN)) lineEnd ??= RETURN;
    yield lineEnd === RETURN
      ? chunk.map((byte) => byte === RETURN ? LINE_FEED : byte) as Buffer
      : chunk;
  }
}

/** The text of some bytes, or nothing if they are not UTF-8. */
export function decode(bytes: Buffer): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The fault of bytes that are not UTF-8, at the first such. */
export function encodingFault(bytes: Buffer, firstLine = 1): Fault {
  const text = new Text(bytes.toString(), firstLine);
  return {
    code: "invalid_encoding",
    path: [],
    message: "this is neither UTF-8 nor UTF-16: save the file as UTF-8",
    ...text.positionOf(text.content.indexOf("\ufffd")),
  };
}

export async function readAll(chunks: Chunks): Promise<Buffer> {
  const all = [];
  let size = 0;
  for await (const chunk of chunks) {
    all.push(chunk);
    if ((size += chunk.length) > MAX_FILE) {
      throw new Unreadable(
        "too_large",
        `the file has more than ${
          inMebibytes(MAX_FILE)
        }: only JSON Lines may be longer`,
      );
    }
  }
  return Buffer.concat(all);
}
