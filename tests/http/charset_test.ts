import { assertEquals, assertStringIncludes } from "@std/assert";
import { schema } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";
import { bytes, post, problemOf, utf16, utf8 } from "../support/requests.ts";

const handle = validated({
  json: schema<string[]>({ type: "array", items: { type: "string" } }),
}, ({ json }) => Response.json(json));
const send = (body: BodyInit, charset?: string) =>
  handle(
    post(body, "application/json" + (charset ? `; charset=${charset}` : "")),
  );
const TEXT = '[\r\n  "café €"\r\n]\r\n';

const saved: [string, BodyInit, string?][] = [
  ["CRLF", utf8(TEXT)],
  ["a UTF-8 mark", utf8("\ufeff" + TEXT)],
  ["a UTF-16LE mark", utf16("\ufeff" + TEXT, true)],
  ["a UTF-16BE mark", utf16("\ufeff" + TEXT, false)],
  [
    "a mark against the declared charset",
    utf16("\ufeff" + TEXT, false),
    "utf-8",
  ],
  ["UTF-16LE and no mark", utf16(TEXT, true)],
  ["UTF-16BE, declared without its byte order", utf16(TEXT, false), "utf-16"],
  ["windows-1252", bytes('["caf\xe9 \x80"]'), "windows-1252"],
  ["ISO-8859-15", bytes('["caf\xe9 \xa4"]'), '"ISO-8859-15"'],
  ["UTF-8 labelled ISO-8859-1", utf8(TEXT), "ISO-8859-1"],
  ["UTF-8 labelled ASCII", utf8(TEXT), "us-ascii"],
  ["ASCII", bytes('["caf\\u00e9 \\u20ac"]'), "us-ascii"],
];

for (const [name, body, charset] of saved) {
  Deno.test(`a JSON body with ${name} reads as the clean one`, async () => {
    assertEquals(await (await send(body, charset)).json(), ["café €"]);
  });
}

const unreadable: [string, BodyInit, string | undefined, number, string][] = [
  [
    "an undeclared code page",
    bytes('["caf\xe9"]'),
    undefined,
    400,
    "declare a body's charset",
  ],
  [
    "a high byte in ASCII",
    bytes('["caf\xe9"]'),
    "us-ascii",
    400,
    "not valid ASCII",
  ],
  [
    "half a UTF-16 unit",
    utf16("\ufeff[]", true).slice(0, -1),
    undefined,
    400,
    "not valid UTF-16LE",
  ],
  [
    "a lone surrogate",
    utf16('\ufeff["\ud800"]', false),
    undefined,
    400,
    "not valid UTF-16BE",
  ],
  [
    "half a Shift_JIS character",
    bytes("[]\x82"),
    "shift_jis",
    400,
    "not valid SHIFT_JIS",
  ],
  [
    "a UTF-32 mark",
    bytes("\xff\xfe\0\0[\0\0\0]\0\0\0"),
    undefined,
    415,
    "UTF-32",
  ],
  ["UTF-32 and no mark", bytes("\0\0\0[\0\0\0]"), undefined, 415, "UTF-32"],
];

for (const [name, body, charset, status, cause] of unreadable) {
  Deno.test(`a JSON body with ${name} is refused with the cause`, async () => {
    assertStringIncludes(
      (await problemOf(send(body, charset), status)).detail,
      cause,
    );
  });
}

Deno.test("a U+FFFD that was really sent is kept", async () => {
  assertEquals(await (await send(utf8('["\ufffd"]'))).json(), ["\ufffd"]);
});
