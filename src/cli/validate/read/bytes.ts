// A file's bytes, however it has been saved, as UTF-8 with line feeds and no mark.
import { Buffer } from "node:buffer";
import { encodingOf } from "../../source_text.ts";
import { type Fault, Unreadable } from "../fault.ts";
import { inMebibytes, MAX_FILE } from "../limits.ts";
import { Text } from "./text.ts";

export type Chunks = AsyncIterable<Buffer>;

export const LINE_FEED = 10;
const RETURN = 13;

/** So many bytes tell a file's encoding, and so many its line ends. */
const SIGNATURE = 4;
const HEAD = 2 ** 16;

/** What a file is that starts with these bytes, in hexadecimal. */
const NO_TEXT: [RegExp, string][] = [
  [
    /^(1f8b|28b52ffd|504b0304|fd377a58)/,
    "it is compressed: unpack it, or pipe it in",
  ],
  [/^(0000|..000000|fffe0000)/, "it is UTF-32, or no text: save it as UTF-8"],
];

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The chunks, with the first ones joined until they tell enough: a pipe may give single bytes. */
async function* withHead(
  chunks: Chunks,
  isEnough: (head: Buffer) => boolean,
): Chunks {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (!head) yield chunk;
    else if (isEnough(head = Buffer.concat([head, chunk]))) {
      yield head;
      head = undefined;
    }
  }
  if (head?.length) yield head;
}

async function* asUtf8(chunks: Chunks): Chunks {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (
    let chunk of withHead(chunks, ({ length }) => length >= SIGNATURE)
  ) {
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

/** Where a file starts with carriage returns and no line feed, those end its lines. */
export async function* normalised(chunks: Chunks): Chunks {
  const tellsLineEnd = (head: Buffer): boolean =>
    head.includes(LINE_FEED) || head.length >= HEAD;
  let hasReturns: boolean | undefined;
  for await (const chunk of withHead(asUtf8(chunks), tellsLineEnd)) {
    hasReturns ??= !chunk.includes(LINE_FEED) &&
      chunk.subarray(0, -1).includes(RETURN);
    yield hasReturns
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
