import { assertEquals } from "@std/assert";

export function post(
  body: BodyInit | null,
  type: string | null = "application/json",
  headers: Record<string, string> = {},
) {
  return new Request("http://localhost/", {
    method: "POST",
    body,
    headers: type === null ? headers : { "content-type": type, ...headers },
  });
}

export const utf8 = (text: string) => new TextEncoder().encode(text);

/** One byte for each character. */
export const bytes = (text: string) =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

export function utf16(text: string, littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

/** Checks that the answer is a problem document with that status, and gives it. */
export async function problemOf(answer: Promise<Response>, status: number) {
  const response = await answer;
  const document = await response.json();
  assertEquals(
    [response.status, document.status],
    [status, status],
    JSON.stringify(document),
  );
  assertEquals(
    response.headers.get("content-type"),
    "application/problem+json",
  );
  return document;
}
