import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { validated } from "../../src/http/mod.ts";
import { engines } from "../support/engines.ts";
import { array, num, optional, str, union } from "../support/nodes.ts";
import { post } from "../support/requests.ts";
import { RUNS } from "./inputs.ts";

const AWKWARD = [
  '"',
  "\\",
  "\r\n",
  "--",
  ";",
  "=",
  "&",
  "+",
  "%",
  "%4",
  "[",
  "]",
  ".",
  " ",
  "\ufeff",
  "\0",
  "\u2028",
  "__proto__",
];

// The platform makes CRLF of a lone CR or LF, and cannot tell `%22` from a quote.
const text = fc.array(
  fc.oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({ unit: "binary", maxLength: 3 }),
  ),
  { maxLength: 5 },
)
  .map((pieces) => pieces.join(""))
  .filter((text) => !/\r(?!\n)|(?<!\r)\n|%(22|0D|0A)/.test(text));

const file = fc.tuple(
  fc.uint8Array(),
  text.filter((name) => name !== ""),
  fc.constantFrom("image/png", "text/plain"),
)
  .map(([bytes, name, type]) =>
    new File([Uint8Array.from(bytes)], name, { type })
  );

const entries = fc.array(fc.tuple(text, fc.oneof(text, text, file)), {
  minLength: 1,
  maxLength: 6,
});

type Entries = [string, string | File][];

async function encoded(entries: Entries, isMultipart: boolean) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  const response = new Response(
    isMultipart ? form : new URLSearchParams(entries as string[][]),
  );
  // The platform draws a boundary at random, which a seed would not repeat.
  const type = response.headers.get("content-type")!;
  const boundary = type.split("boundary=")[1];
  const body = String.fromCharCode(...await response.bytes());
  return boundary
    ? {
      type: type.replace(boundary, "=_B_="),
      body: body.replaceAll(boundary, "=_B_="),
    }
    : { type, body };
}

const toBytes = (body: string) =>
  Uint8Array.from(body, (byte) => byte.charCodeAt(0));

const contentsOf = async (value: unknown) =>
  value instanceof File ? [value.name, value.type, await value.bytes()] : value;

Deno.test("any FormData that the platform encodes is read back as it was", async () => {
  await fc.assert(
    fc.asyncProperty(entries, fc.boolean(), async (drawn, isMultipart) => {
      const sent = isMultipart
        ? drawn
        : drawn.map(([name, value]) => [name, `${value}`]) as Entries;
      const names = [...new Set(sent.map(([name]) => name))];
      const values = array(union(str, { type: "instance", of: File }));
      const form = engines.schema(
        Object.fromEntries(names.map((name) => [name, values])),
      );
      const { type, body } = await encoded(sent, isMultipart);

      let read: Record<string, unknown[]> = {};
      const response = await validated({ form }, (data) => {
        read = data.form as typeof read;
        return new Response();
      })(post(toBytes(body), type));
      assertEquals(response.status, 200, await response.text());
      for (const name of names) {
        assertEquals(
          await Promise.all(read[name].map(contentsOf)),
          await Promise.all(
            sent.filter((entry) => entry[0] === name).map(([, value]) =>
              contentsOf(value)
            ),
          ),
        );
      }
    }),
    RUNS,
  );
});

Deno.test("a spoilt body is read or gets a 4xx, and never throws", async () => {
  const form = engines.compile({
    rows: optional(array({ n: num })),
    note: optional(str),
  });
  const handle = validated({ form }, () => new Response());
  const change = fc.tuple(
    fc.nat(),
    fc.nat(40),
    fc.oneof(
      fc.constantFrom("", "\xff", "%FF", "\xff\xfe", ...AWKWARD),
      fc.string(),
    ),
  );
  const statuses = new Set<number>();
  await fc.assert(
    fc.asyncProperty(
      entries,
      fc.boolean(),
      fc.array(change, { minLength: 1, maxLength: 3 }),
      async (drawn, isMultipart, changes) => {
        const { type, body } = await encoded(
          [["rows[0].n", "1"], ...drawn],
          isMultipart,
        );
        const spoilt = changes.reduce((body, [at, length, put]) => {
          const start = at % (body.length + 1);
          return body.slice(0, start) + put + body.slice(start + length);
        }, body);
        const { status } = await handle(post(toBytes(spoilt), type));
        assert([200, 400, 415, 422].includes(status), `${status}`);
        statuses.add(status);
      },
    ),
    RUNS,
  );
  assert(
    [200, 400, 422].every((status) => statuses.has(status)),
    [...statuses].join(),
  );
});
