import type { Bytes } from "./endpoint.ts";
import { Refusal } from "./problem.ts";

const NO_BYTES: Bytes = /* @__PURE__ */ new Uint8Array(0);

/** Adds to one buffer that doubles: a list of tiny chunks would outweigh the body. */
function withChunk(bytes: Bytes, size: number, chunk: Bytes): Bytes {
  // Most bodies come in one chunk, and making a buffer is slow.
  if (size === 0) return chunk;
  if (size + chunk.length > bytes.length) {
    const larger = new Uint8Array(Math.max(size + chunk.length, 2 * size));
    larger.set(bytes);
    bytes = larger;
  }
  bytes.set(chunk, size);
  return bytes;
}

/** Reads a body, counting its bytes as they come. Gives nothing if it is over. */
export async function readBytes(
  request: Request,
  maxBytes: number,
): Promise<Bytes | undefined> {
  if (request.bodyUsed) {
    throw new TypeError(
      "Cannot validate the request: its body has already been read",
    );
  }
  const reader = request.body?.getReader();
  let bytes = NO_BYTES;
  let size = 0;
  while (reader) {
    let chunk;
    try {
      chunk = (await reader.read()).value;
    } catch {
      throw new Refusal(400, "The body was cut short.");
    }
    if (!chunk) break;
    if (size + chunk.length > maxBytes) {
      // Not awaited: a cloned body's cancellation waits for its twin.
      reader.cancel().catch(() => {});
      return undefined;
    }
    bytes = withChunk(bytes, size, chunk);
    size += chunk.length;
  }
  return size === bytes.length ? bytes : bytes.subarray(0, size);
}

/** The same, but it throws a `Refusal` for a body that is over. */
export async function readWithin(
  request: Request,
  maxBytes: number,
): Promise<Bytes> {
  const bytes = await readBytes(request, maxBytes);
  if (bytes) return bytes;
  throw new Refusal(413, `The body is over the limit of ${maxBytes} bytes.`);
}
