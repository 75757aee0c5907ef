import { sValidator } from "@hono/standard-validator";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { assertEquals, assertRejects } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { createEnv } from "@t3-oss/env-core";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Hono } from "hono";
import { compile, type Schema } from "../../mod.ts";
import * as t from "../../src/builders/mod.ts";

type User = { name: string; age?: number };

const user = compile<User>({
  name: { type: "string" },
  age: { type: "number", optional: true },
});

const issue = {
  code: "invalid_type",
  path: ["name"],
  message: "expected a string, got a number",
};

Deno.test("a schema is a StandardSchemaV1", () => {
  const standard: StandardSchemaV1<User> = user;
  assertType<IsExact<StandardSchemaV1.InferOutput<Schema<User>>, User>>(true);
  const { version, vendor, validate } = standard["~standard"];
  assertEquals([version, vendor], [1, "tiny-validator"]);
  assertEquals(validate({ name: "a", extra: 1 }), { value: { name: "a" } });
  assertEquals(validate({ name: 1 }), { issues: [issue] });
});

Deno.test("Hono validates a body with a schema", async () => {
  const app = new Hono().post("/", sValidator("json", user), (context) => {
    const body = context.req.valid("json");
    assertType<IsExact<typeof body, User>>(true);
    return context.json(body);
  });
  const post = (body: unknown) =>
    app.request("/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  assertEquals(await (await post({ name: "a", extra: 1 })).json(), {
    name: "a",
  });
  const refusal = await post({ name: 1 });
  assertEquals(refusal.status, 400);
  assertEquals((await refusal.json()).error, [issue]);
});

Deno.test("tRPC validates a procedure's input with a schema", async () => {
  const trpc = initTRPC.create({ isDev: false, isServer: true });
  const caller = trpc.router({
    echo: trpc.procedure.input(user).query(({ input }) => {
      assertType<IsExact<typeof input, User>>(true);
      return input;
    }),
  }).createCaller({});

  assertEquals(await caller.echo({ name: "a" }), { name: "a" });
  const error = await assertRejects(
    // @ts-expect-error: the input's type is inferred
    () => caller.echo({ name: 1 }),
    TRPCError,
    issue.message,
  );
  assertEquals(error.code, "BAD_REQUEST");
});

Deno.test("a tRPC client may leave out a field that has a default", async () => {
  const trpc = initTRPC.create({ isDev: false, isServer: true });
  const paging = compile(
    t.object({ search: t.string(), size: t.withDefault(t.number(), 20) }),
  );
  const router = trpc.router({
    list: trpc.procedure.input(paging).query(({ input }) => {
      assertType<IsExact<typeof input, { search: string; size: number }>>(true);
      return input;
    }),
  });
  const fetch = (url: RequestInfo | URL) =>
    fetchRequestHandler({ endpoint: "", req: new Request(url), router });
  const client = createTRPCClient<typeof router>({
    links: [httpLink({ url: "http://localhost", fetch })],
  });

  assertEquals(await client.list.query({ search: "a" }), {
    search: "a",
    size: 20,
  });
  await assertRejects(
    // @ts-expect-error: this field has no default
    () => client.list.query({ size: 1 }),
    Error,
    "got nothing",
  );
});

Deno.test("t3-env gives a number for a port", () => {
  const load = (runtimeEnv: Record<string, string>) =>
    createEnv({
      server: {
        PORT: t.schema(
          t.withDefault(t.convert(t.number(t.integer), t.toNumber), 3000),
        ),
        WORKERS: t.fromText(t.schema(t.optional(t.number()))),
      },
      runtimeEnv,
      isServer: true,
    });
  const env = load({ PORT: "8080", WORKERS: "2" });
  assertType<IsExact<typeof env.PORT, number>>(true);
  assertEquals([env.PORT, env.WORKERS, load({}).PORT], [8080, 2, 3000]);
});
