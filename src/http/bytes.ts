import { Refusal } from "./problem.ts";

/** Reads a body, counting its bytes as they come. Gives nothing if it is over. */
export async function readBytes(
  request: Request,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (request.bodyUsed) {
    throw new TypeError(
      "Cannot validate the request: its body has already been read",
    );
  }
  const reader = request.body?.getReader();
  let bytes = new Uint8Array(0);
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal(400, "The body was cut short.");
    });
    if (done) break;
    if (size + value.length > maxBytes) {
      // Not awaited: a cloned body's cancellation waits for its twin.
      reader.cancel().catch(() => {});
      return undefined;
    }
    // One buffer that doubles: a list of tiny chunks would outweigh the body.
    if (size + value.length > bytes.length) {
      const larger = new Uint8Array(Math.max(size + value.length, 2 * size));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(value, size);
    size += value.length;
  }
  return bytes.subarray(0, size);
}

/** One character for each byte, so that string methods can search the bytes. */
export function toByteString(bytes: Uint8Array): string {
  const CHUNK = 4096;
  let text = "";
  for (let i = 0; i < bytes.length; i += CHUNK) {
    text += Reflect.apply(
      String.fromCharCode,
      null,
      bytes.subarray(i, i + CHUNK),
    );
  }
  return text;
}
