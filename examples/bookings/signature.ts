/** Makes the `verify` for a webhook whose header `X-Signature` has the body's HMAC, in hex. */
export function signedWith(
  secret: string,
): (bytes: Uint8Array<ArrayBuffer>, request: Request) => Promise<boolean> {
  return async (bytes, request) => {
    const hex = request.headers.get("X-Signature") ?? "";
    if (!/^[0-9a-f]{64}$/.test(hex)) return false;
    const signature = Uint8Array.from(
      hex.match(/../g)!,
      (pair) => parseInt(pair, 16),
    );
    const key = await crypto.subtle.importKey(
      "raw",
      new TextEncoder().encode(secret),
      { name: "HMAC", hash: "SHA-256" },
      false,
      ["verify"],
    );
    // Unlike `===`, this takes the same time wherever the signatures differ.
    return await crypto.subtle.verify("HMAC", key, signature, bytes);
  };
}
