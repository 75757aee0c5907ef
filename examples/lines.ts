const LF = 0x0a;
const CR = 0x0d;

type Bytes = AsyncIterable<Uint8Array>;

/**
 * A file's bytes, each chunk good until the next. One buffer is used again and
 * again: fresh ones would pile up until a full garbage collection.
 */
export async function* chunksOf(file: Pick<Deno.FsFile, "read">): Bytes {
  const buffer = new Uint8Array(65_536);
  for (let size; (size = await file.read(buffer)) !== null;) {
    yield buffer.subarray(0, size);
  }
}

function join(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(
    parts.reduce((size, part) => size + part.length, 0),
  );
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

/** UTF-16 shows in a byte-order mark, or in the zero byte of JSON's first character. */
function utf16Of([a, b]: Uint8Array): string | undefined {
  if (a === 0xff && b === 0xfe || a && b === 0) return "utf-16le";
  if (a === 0xfe && b === 0xff || a === 0 && b) return "utf-16be";
}

/** Turns UTF-16 into UTF-8, and leaves all else as it is. */
async function* asUtf8(input: Bytes): Bytes {
  let start: Uint8Array | undefined = new Uint8Array();
  let decoder: TextDecoder | undefined;
  const encoder = new TextEncoder();
  for await (let chunk of input) {
    if (start) {
      chunk = start = join([start, chunk]);
      if (start.length < 2) continue;
      const encoding = utf16Of(start);
      if (encoding) decoder = new TextDecoder(encoding, { fatal: true });
      start = undefined;
    }
    yield decoder
      ? encoder.encode(decoder.decode(chunk, { stream: true }))
      : chunk;
  }
  decoder?.decode();
  if (start) yield start;
}

/**
 * The lines of a text, as UTF-8. They are split before they are decoded, so that
 * a bad byte spoils only its own line. LF, CRLF and CR each end a line.
 */
export async function* linesOf(input: Bytes): Bytes {
  let parts: Uint8Array[] = [];
  let previous = 0;
  for await (const chunk of asUtf8(input)) {
    let start = 0;
    for (let i = 0; i < chunk.length; previous = chunk[i++]) {
      if (chunk[i] !== LF && chunk[i] !== CR) continue;
      if (chunk[i] === CR || previous !== CR) {
        yield join([...parts, chunk.subarray(start, i)]);
      }
      parts = [];
      start = i + 1;
    }
    parts.push(chunk.slice(start));
  }
  yield join(parts);
}
