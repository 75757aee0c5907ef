import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { assertType, type IsExact } from "@std/testing/types";
import { compile, schema, ValidationError } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";
import { num, str } from "../support/nodes.ts";
import { bytes, post, problemOf, utf8 } from "../support/requests.ts";

const user = compile<{ name: string }>({ name: str });
const paging = schema<{ page?: number }>({ page: { ...num, optional: true } });
const echo = (data: unknown) => Response.json(data);
const GOOD = '{"name":"Ada"}';

const broken = () =>
  new ReadableStream({
    start: (output) => output.enqueue(utf8(GOOD)),
    pull: (output) => output.error(new Error("connection reset")),
  });

const refusals: [number, string, () => Request, string][] = [
  [400, "no body", () => post(null), "empty"],
  [400, "no body and no media type", () => post(null, null), "empty"],
  [400, "an empty body", () => post(""), "empty"],
  [400, "a byte-order mark alone", () => post("\ufeff"), "empty"],
  [
    400,
    "bad JSON",
    () => post('{"name":"Ada",}'),
    "not valid JSON at position 14",
  ],
  [
    400,
    "invalid bytes",
    () => post(bytes('{"name":"\xe9"}')),
    "not valid UTF-8",
  ],
  [400, "a body cut short", () => post(broken()), "cut short"],
  [413, "a body over the limit", () => post(GOOD.padEnd(101)), "100 bytes"],
  [
    413,
    "a Content-Length that says less",
    () => post(GOOD.padEnd(101), undefined, { "content-length": "5" }),
    "100 bytes",
  ],
  [
    415,
    "no media type",
    () => post(utf8(GOOD), null),
    "missing. Send application/json",
  ],
  [415, "another media type", () => post(GOOD, "text/plain"), "not supported"],
  [
    415,
    "a media type that only starts alike",
    () => post(GOOD, "application/json-seq"),
    "not supported",
  ],
  [
    415,
    "a form in place of JSON",
    () => post("name=Ada", "application/x-www-form-urlencoded"),
    "not supported",
  ],
  [
    415,
    "an unknown charset",
    () => post(GOOD, "application/json; charset=klingon"),
    "klingon",
  ],
  [
    415,
    "a content encoding",
    () => post(GOOD, undefined, { "content-encoding": "br" }),
    "Content-Encoding",
  ],
  [422, "issues", () => post('{"name":1}'), "errors"],
  [422, "null", () => post("null"), "errors"],
];

for (const [status, name, request, detail] of refusals) {
  Deno.test(`validated() answers ${status} to ${name}`, async () => {
    const handler = spy(echo);
    const document = await problemOf(
      validated({ json: user, maxBytes: 100 }, handler)(request()),
      status,
    );
    assertStringIncludes(document.detail, detail);
    assertSpyCalls(handler, 0);
  });
}

Deno.test("validated() takes every JSON media type, and a body right at the limit", async () => {
  const handle = validated({ json: user, maxBytes: 100 }, echo);
  for (
    const type of [
      "application/json",
      'Application/JSON ; Charset="UTF-8"',
      "application/vnd.api+JSON",
      "model/gltf+json",
    ]
  ) {
    const response = await handle(
      post(GOOD.padEnd(100), type, {
        "content-encoding": "identity",
        "content-length": "999",
      }),
    );
    assertEquals(await response.json(), { json: { name: "Ada" } });
  }
});

Deno.test("validated() reads 1 MiB by default", async () => {
  const handle = validated({ json: user }, echo);
  assertEquals((await handle(post(GOOD.padEnd(2 ** 20)))).status, 200);
  await problemOf(handle(post(GOOD.padEnd(2 ** 20 + 1))), 413);
});

Deno.test("validated() stops reading at the limit", async () => {
  let sent = 0;
  const cancel = spy(() => {});
  const endless = new ReadableStream({
    pull: (output) => (sent++, output.enqueue(new Uint8Array(30))),
    cancel,
  });
  await problemOf(
    validated({ json: user, maxBytes: 100 }, echo)(post(endless)),
    413,
  );
  assert(sent <= 5, `${sent} chunks`);
  assertSpyCalls(cancel, 1);
});

Deno.test("validated() joins a character that chunks have split", async () => {
  const body = ReadableStream.from(
    [...utf8('{"name":"Zoë 😀"}')].map((byte) => Uint8Array.of(byte)),
  );
  assertEquals(
    await (await validated({ json: user }, echo)(post(body))).json(),
    { json: { name: "Zoë 😀" } },
  );
});

Deno.test("validated() lets an optional body be absent", async () => {
  const maybe = schema<string | undefined>({
    type: "lazy",
    get: () => ({ ...str, optional: true }),
  });
  const handle = validated(
    { json: maybe },
    ({ json }) => new Response(String(json)),
  );
  for (const request of [post(null, null), post(""), post("", "text/plain")]) {
    assertEquals(await (await handle(request)).text(), "undefined");
  }
  await problemOf(handle(post('"a"', "text/plain")), 415);
});

Deno.test("validated() passes on typed data, the request and the rest", async () => {
  const handle = validated(
    { json: user, query: paging },
    ({ json, query }, request, env: string) => {
      assertType<
        IsExact<
          [typeof json, typeof query],
          [{ name: string }, { page?: number }]
        >
      >(true);
      return echo([json, query, request.method, env]);
    },
  );
  const request = new Request(
    "http://localhost/?page=2&z=0",
    post('{"name":"Ada","z":0}'),
  );
  assertEquals(await (await handle(request, "env")).json(), [
    { name: "Ada" },
    { page: 2 },
    "POST",
    "env",
  ]);
});

Deno.test("validated() takes JSON or a form, by the media type", async () => {
  const handle = validated({ json: user, form: paging }, (data) => {
    assertType<IsExact<typeof data.form, { page?: number } | undefined>>(true);
    return echo(data);
  });
  assertEquals(await (await handle(post(GOOD))).json(), {
    json: { name: "Ada" },
  });
  assertEquals(
    await (await handle(post(new URLSearchParams("page=1"), null))).json(),
    { form: { page: 1 } },
  );
});

Deno.test("validated() leaves the body alone if it has no schema for one", async () => {
  const handle = validated(
    { query: paging },
    async (_, request) => new Response(await request.text()),
  );
  assertEquals(await (await handle(post("raw", "text/plain"))).text(), "raw");
});

Deno.test("validated() does not blame the client for the server's faults", async () => {
  for (const error of [new SyntaxError("mine"), new ValidationError([])]) {
    const fail = () => {
      throw error;
    };
    const ruled = schema<string>({ type: "string", valid: fail });
    assertEquals(
      await assertRejects(
        () => validated({ json: user }, fail)(post(GOOD)),
        Error,
      ),
      error,
    );
    assertEquals(
      await assertRejects(
        () => validated({ json: ruled }, echo)(post('""')),
        Error,
      ),
      error,
    );
  }
  const used = post(GOOD);
  await used.text();
  await assertRejects(
    () => validated({ json: user }, echo)(used),
    TypeError,
    "already been read",
  );
});

Deno.test("validated() throws at once on bad options", () => {
  assertThrows(
    () => validated({ json: { name: "string" } as never }, echo),
    TypeError,
    "Invalid type at description.name",
  );
  assertThrows(() => validated({ maxBytes: NaN }, echo), TypeError, "maxBytes");
});
