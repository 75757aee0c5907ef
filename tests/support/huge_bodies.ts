// Bodies that are made to cost the most for their size. Run as a program, it prints
// the status that each gets at 1 MiB. A test does so with a small heap.
import { compile } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";
import {
  array,
  json,
  lazy,
  num,
  optional,
  record,
  str,
  union,
} from "./nodes.ts";

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=B";
const MAX_FIELDS = 10_000;

const tree: object = optional(record(union(str, lazy(() => tree))));
const member = (key: string) => ({
  [key]: str,
  list: optional(array(num)),
  deep: optional(record(record(record(tree)))),
});
const form = compile(union(...[..."abcde"].map(member)) as never);

/** Up to `count` pieces, until they come to `size` characters. */
function repeated(
  size: number,
  piece: (i: number) => string,
  count = Infinity,
) {
  const pieces = [];
  for (let i = 0; i < count && (size -= piece(i).length) >= 0; i++) {
    pieces.push(piece(i));
  }
  return pieces.join("");
}

const part = (head: string) =>
  `--B\r\nContent-Disposition: form-data; ${head}\r\n\r\n\r\n`;
const padding = (size: number) => "x".repeat(size / MAX_FIELDS - 10);

/** For each: its media type, its text at a size, and the status that it should get. */
export const hugeBodies: Record<
  string,
  { type: string; text(size: number): string; status: number }
> = {
  "short keys": {
    type: FORM,
    text: (size) => repeated(size, (i) => `${i.toString(36)}&`),
    status: 413,
  },
  "long keys": {
    type: FORM,
    text: (size) =>
      "e=&" + repeated(size, (i) => `${padding(size)}${i}&`, MAX_FIELDS - 1),
    status: 200,
  },
  "deep names": {
    type: FORM,
    text: (size) =>
      "e=&" + repeated(
        size,
        (i) => `deep.${i}${".a".repeat(13)}.${padding(size).slice(35)}&`,
        MAX_FIELDS - 1,
      ),
    status: 200,
  },
  "one endless name": {
    type: FORM,
    text: (size) => `e=&deep${"[a]".repeat(size / 3 - 9)}`,
    status: 422,
  },
  "escapes": {
    type: FORM,
    text: (size) => `e=${"%41+".repeat(size / 4 - 1)}`,
    status: 200,
  },
  "separators": {
    type: FORM,
    text: (size) => `e=${"&".repeat(size - 2)}`,
    status: 200,
  },
  "digits": {
    type: FORM,
    text: (size) => `e=&list=${"0".repeat(size - 20)}`,
    status: 200,
  },
  "files": {
    type: MULTIPART,
    text: (size) =>
      part('name="e"') + repeated(
        size - 99,
        () => part(`name="f"; filename="${padding(size).slice(50)}"`),
        MAX_FIELDS - 1,
      ) + "--B--",
    status: 200,
  },
  "parameters": {
    type: MULTIPART,
    text: (size) =>
      part(`name="e"${repeated(size - 99, (i) => `;${i.toString(36)}="\\"`)}`) +
      "--B--",
    status: 200,
  },
  "near boundaries": {
    type: MULTIPART,
    text: (size) => repeated(size, () => "\r\n--B x"),
    status: 400,
  },
  "small objects": {
    type: "application/json",
    text: (size) => `[${repeated(size - 4, () => "{},")}{}]`,
    status: 200,
  },
  "nesting": {
    type: "application/json",
    text: (size) => "[".repeat(size / 2) + "]".repeat(size / 2),
    status: 422,
  },
};

/** The status that a body gets. */
export async function send(type: string, body: BodyInit, maxBytes: number) {
  const handle = validated(
    { form, json: compile(json as never), maxBytes },
    () => new Response(),
  );
  const request = new Request("http://localhost/", {
    method: "POST",
    body,
    headers: { "content-type": type },
  });
  return (await handle(request)).status;
}

if (import.meta.main) {
  for (const [name, { type, text }] of Object.entries(hugeBodies)) {
    console.log(`${name}: ${await send(type, text(2 ** 20), 2 ** 20)}`);
  }
}
