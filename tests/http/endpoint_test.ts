import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as t from "../../src/builders/mod.ts";
import { problem, validated } from "../../src/http/mod.ts";
import { post, problemOf } from "../support/requests.ts";

const S = t.string();
const get = (path: string, init?: RequestInit) =>
  new Request(`http://localhost${path}`, init);
const ok = () => new Response("ok");
const placesIn = ({ errors }: { errors: Record<string, string>[] }) =>
  errors.map((error) => error.in + error.pointer);

Deno.test("an endpoint answers only its method and its path", async () => {
  const handler = validated(
    { method: "get", path: "/bücher/:id/:part" },
    ({ params }) => {
      assertType<IsExact<typeof params, Record<"id" | "part", string>>>(true);
      return Response.json(params);
    },
  );
  const route: ["GET", "/bücher/:id/:part"] = [handler.method, handler.path];
  assertEquals(route, ["GET", "/bücher/:id/:part"]);
  assertEquals(
    await (await handler(get("/bücher/a%2Fb/%C3%BC+?x=/#/"))).json(),
    { id: "a/b", part: "ü+" },
  );
  assertEquals(
    (await handler(get("/bücher/a/b", { method: "HEAD" }))).status,
    200,
  );
  for (
    const path of [
      "/bücher/a",
      "/bücher/a/",
      "/bücher/a/b/",
      "/books/a/b",
      "/%FF/a/b",
    ]
  ) {
    await problemOf(handler(get(path)), 404);
  }
  await problemOf(handler(get("/bücher/%FF/b")), 400);
  const other = handler(get("/bücher/a/b", { method: "POST" }));
  await problemOf(other, 405);
  assertEquals((await other).headers.get("allow"), "GET, HEAD");
});

Deno.test("an endpoint converts each part, and says which has an issue", async () => {
  const handler = validated(
    {
      path: "/:id",
      params: { id: t.number() },
      headers: t.compile(t.object({ "X-Tries": t.number() })),
      query: { at: t.date() },
      json: { name: S },
    },
    ({ params, headers, query, json }, _request, env: string) =>
      Response.json([
        params.id + headers["X-Tries"],
        query.at.getTime(),
        json.name.length,
        env,
      ]),
  );
  const send = (path: string, tries: string, body: string) =>
    handler(
      get(path, {
        method: "PUT",
        body,
        headers: { "x-tries": tries, "content-type": "application/json" },
      }),
      "env",
    );
  assertEquals(
    await (await send("/1?at=1970-01-01", "2", '{ "name": "Ada" }')).json(),
    [3, 0, 3, "env"],
  );
  assertEquals(placesIn(await problemOf(send("/x", "x", "{}"), 422)), [
    "path#/id",
    "header#/X-Tries",
    "query#/at",
    "body#/name",
  ]);
});

Deno.test("the compiler and validated check the names of params against the path", () => {
  for (
    const make of [
      // @ts-expect-error The name is another.
      () => validated({ path: "/:id", params: { key: S } }, ok),
      // @ts-expect-error A name is missing.
      () => validated({ path: "/:id/:part", params: { id: S } }, ok),
      // @ts-expect-error There is no path.
      () => validated({ params: { id: S } }, ok),
    ]
  ) assertThrows(make, TypeError, "Invalid params");
});

Deno.test("validated refuses a malformed endpoint at once", () => {
  for (
    const path of ["users", "/:id?", "/:a.:b", "/files/*", "/{id}", "/:id/:id"]
  ) {
    assertThrows(() => validated({ path }, ok), TypeError, "Invalid path");
  }
  assertThrows(
    () => validated({ method: "GET /" }, ok),
    TypeError,
    "Invalid method",
  );
  assertThrows(
    () => validated({ verify: "secret" as never }, ok),
    TypeError,
    "Invalid verify",
  );
  assertThrows(
    () => validated({ responses: { 204: S } }, ok),
    TypeError,
    "Invalid responses.204",
  );
  assertThrows(
    () => validated({ responses: { 200: { a: t.transform(S, Number) } } }, ok),
    TypeError,
    "responses.200.a",
  );
});

Deno.test("validated refuses an option that an endpoint does not have", () => {
  const shared = { verfy: () => false };
  assertThrows(
    () => validated({ ...shared, json: { a: S } }, ok),
    TypeError,
    "Invalid option verfy",
  );
  assertThrows(
    () => validated({ method: "GET", json: { a: S } }, ok),
    TypeError,
    "one that has a body",
  );
  assertThrows(
    () => validated({ query: { a: t.string } }, ok),
    TypeError,
    "Invalid query",
  );
  // A row of the application's own table, with schemas alone, may have any other member.
  const route = { json: t.schema(S), name: "note" };
  assertEquals(validated(route, ok).length, 1);
});

Deno.test("verify gets the raw body, before any issue is revealed", async () => {
  const seen: string[] = [];
  const handler = validated({
    verify(bytes, request) {
      seen.push(new TextDecoder().decode(bytes));
      const verdicts = {
        good: true,
        truthy: "yes" as never,
        own: new Response(null, { status: 403 }),
      };
      return Promise.resolve(
        verdicts[request.headers.get("signature") as "good"],
      );
    },
    headers: { signature: t.string(t.minLength(4)) },
    json: { id: S },
    maxBytes: 16,
  }, ({ json }) => new Response(json.id));
  const send = (body: string, signature: string, type = "application/json") =>
    handler(post(body, type, { signature }));

  assertEquals(await (await send('{ "id":  "a" }', "good")).text(), "a");
  assertEquals(seen, ['{ "id":  "a" }']);
  assertEquals((await send("{", "own")).status, 403);
  assertEquals(
    (await problemOf(send("{", "bad", "text/plain"), 401)).errors,
    undefined,
  );
  await problemOf(send("{}", "truthy"), 401);
  await problemOf(send("{}", "good"), 422);
  await problemOf(send("{}", "good", "text/plain"), 415);
  await problemOf(send("", "good"), 400);
  seen.length = 0;
  await problemOf(send(" ".repeat(17), "good"), 413);
  assertEquals(seen, []);
});

Deno.test("verify leaves a body that is not described to the handler", async () => {
  const handler = validated(
    { verify: (bytes) => bytes.length > 0 },
    async (_, request) => new Response(await request.text()),
  );
  assertEquals(
    await (await handler(post("<xml/>", "text/xml"))).text(),
    "<xml/>",
  );
});

const user = t.object({ id: t.bigint(), seen: t.convert(t.date(), t.toDate) });
const row = {
  id: 7n,
  seen: new Date(0),
  hash: "secret",
  toJSON: () => "secret",
};

Deno.test("reply sends the described JSON, by a description, a schema or an encoder", async () => {
  const handler = validated({
    query: { status: t.literal(200, 201, 202, 203, 204) },
    responses: {
      200: user,
      201: t.compile(user),
      202: t.asJson(user),
      203: t.compile(t.asJson(user)),
      204: null,
    },
  }, ({ query: { status }, reply }) => {
    const headers = [["set-cookie", "a=1"], ["set-cookie", "b=2"]];
    return status === 204 ? reply(204) : reply(status, row, { headers });
  });
  for (const status of [200, 201, 202, 203]) {
    const response = await handler(get(`/?status=${status}`));
    assertEquals(
      [
        response.status,
        response.headers.get("content-type"),
        response.headers.getSetCookie(),
        await response.text(),
      ],
      [
        status,
        "application/json",
        ["a=1", "b=2"],
        '{"id":"7","seen":"1970-01-01T00:00:00.000Z"}',
      ],
    );
  }
  const empty = await handler(get("/?status=204"));
  assertEquals([empty.status, empty.body, empty.headers.get("content-type")], [
    204,
    null,
    null,
  ]);
});

Deno.test("reply throws for data or a status that is not described", async () => {
  const responses = {
    200: user,
    201: t.compile(user),
    202: t.compile(t.asJson(user)),
  };
  const sent = { id: 7n, seen: "2027-02-28" };
  const handler = validated({ responses }, ({ reply }) => {
    // @ts-expect-error The data has a Date, though the input may be text.
    assertThrows(() => reply(201, sent), TypeError, "seen: expected an inst");
    // @ts-expect-error An encoder takes the data, and not its JSON.
    assertThrows(() => reply(202, sent), TypeError, "seen: expected an inst");
    // @ts-expect-error The status is not listed.
    assertThrows(() => reply(404, row), TypeError, "not among responses");
    // @ts-expect-error As for a schema.
    return reply(200, sent);
  });
  await assertRejects(
    () => handler(get("/")),
    TypeError,
    "Cannot reply with 200",
  );
});

Deno.test("reply takes read-only data, and refuses a promise or misplaced headers", async () => {
  const responses = { 200: { tags: t.optional(t.array(t.set(S))) }, 303: null };
  const tags: readonly ReadonlySet<string>[] = [new Set(["a"])];
  const headers = { location: "/" };
  const handler = validated({ responses }, ({ reply }) => {
    assertThrows(
      () => reply(200, Promise.resolve() as never),
      TypeError,
      "await",
    );
    assertThrows(
      () => reply(303, { headers } as never),
      TypeError,
      "pass null",
    );
    assertEquals(reply(303, null, { headers }).headers.get("location"), "/");
    return reply(200, { tags });
  });
  assertEquals(await (await handler(get("/"))).json(), { tags: [["a"]] });
});

Deno.test("no two replies share their headers, into which a server may write", async () => {
  const [Original, seen] = [Response, new Set()];
  globalThis.Response = new Proxy(Original, {
    construct: (
      _,
      [body, init],
    ) => (seen.add(init.headers), new Original(body, init)),
  });
  try {
    const handler = validated(
      { responses: { 200: S } },
      ({ reply }) => reply(200, "a"),
    );
    await Promise.all([handler(get("/")), handler(get("/"))]);
  } finally {
    globalThis.Response = Original;
  }
  assertEquals(seen.size, 2);
});

Deno.test("refusal sees each problem document, and may answer in its place", async () => {
  const statuses: number[] = [];
  const handler = validated({
    method: "GET",
    query: { n: t.number() },
    refusal({ status, errors }, request) {
      statuses.push(status);
      if (errors) {
        return Response.json([request.method, errors[0].pointer], {
          status: 400,
        });
      }
    },
  }, ok);
  assertEquals(await (await handler(get("/"))).json(), ["GET", "#/n"]);
  await problemOf(handler(post("")), 405);
  assertEquals(await (await handler(get("/?n=1"))).text(), "ok");
  assertEquals(statuses, [422, 405]);
});

Deno.test("problem makes the same document for a handler's own refusal", async () => {
  const issue = {
    path: ["room"],
    message: "Taken",
  };
  assertEquals(
    await problemOf(Promise.resolve(problem(409, "No room.", [issue])), 409),
    {
      type: "about:blank",
      title: "Conflict",
      status: 409,
      detail: "No room.",
      errors: [{
        detail: "Taken",
        pointer: "#/room",
        in: "body",
        code: "failed_rule",
      }],
    },
  );
  assertThrows(() => problem(200, "Fine"), RangeError, "400 to 599");
});

Deno.test("validated does not read the description of a body's schema at start-up", async () => {
  let reads = 0;
  const note = t.schema(t.object({ text: S }));
  const precompiled = {
    ...note,
    "~parts": { source: () => (reads++, { text: S }) },
  };
  const handler = validated(
    { json: precompiled },
    ({ json }) => new Response(json.text),
  );
  assertEquals([await (await handler(post('{ "text": "a" }'))).text(), reads], [
    "a",
    0,
  ]);
  await problemOf(handler(post("")), 400);
  assertEquals(reads, 1);
});
