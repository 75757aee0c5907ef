import { sValidator } from "@hono/standard-validator";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { assertEquals, assertRejects } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { initTRPC, TRPCError } from "@trpc/server";
import { Hono } from "hono";
import * as t from "../../src/builders/mod.ts";
import { validated } from "../../src/http/mod.ts";
import { toOpenApi, withJsonSchema } from "../../src/json_schema/mod.ts";
import { testEngines } from "../support/engines.ts";
import { post, problemOf } from "../support/requests.ts";

const fields = t.object({
  name: t.convert(t.string(), t.trim),
  age: t.withDefault(t.number(), 1),
});
type SignUp = t.Infer<typeof fields>;
const taken = { message: "Taken", path: ["name"] };
const issue = { code: "failed_rule", ...taken };
const isFree = ({ name }: SignUp) => Promise.resolve(name !== "ada" || taken);
const signUp = t.refineAsync(t.compile(fields), isFree);

testEngines(
  "with refineAsync runs the rule on the data, once the schema has passed",
  async (build) => {
    const seen: unknown[] = [];
    const first = t.refineAsync(build(fields), (data, context: string) => {
      seen.push([data, context]);
      return isFree(data as SignUp);
    });
    const both = t.refineAsync(first, () => ["One", "Two"]);
    assertEquals((await first.safeParse({}, "a")).success, false);
    assertEquals(await first.parse({ name: " bo ", x: 1 }, "b"), {
      name: "bo",
      age: 1,
    });
    assertEquals(seen, [[{ name: "bo", age: 1 }, "b"]]);
    assertEquals<unknown>(await both.safeParse({ name: "ada" }, "c"), {
      success: false,
      issues: [issue],
    });
    await assertRejects(
      () => both.parse({ name: "bo" }, "d"),
      t.ValidationError,
      "One\nTwo",
    );
    // @ts-expect-error The rule needs its context.
    await first.safeParse({});
  },
);

Deno.test("refineAsync keeps the schema's options, and what its rule throws reaches the caller", async () => {
  const translated = t.schema(fields, {
    maxIssues: 1,
    message: ({ message }) => `${message}!`,
  });
  await assertRejects(
    () => t.refineAsync(translated, () => ["A", "B"]).parse({ name: "" }),
    Error,
    "A!",
  );
  const failing = t.refineAsync(
    translated,
    () => Promise.reject(new RangeError("Down")),
  );
  await assertRejects(
    () => failing.safeParse({ name: "" }),
    RangeError,
    "Down",
  );
});

Deno.test("fromText and withJsonSchema keep an asynchronous rule", async () => {
  const form = withJsonSchema(t.fromText(signUp));
  assertEquals(await form.parse(new URLSearchParams("name=bo&age=7")), {
    name: "bo",
    age: 7,
  });
  const standard: StandardSchemaV1<unknown, SignUp> = form;
  assertEquals<unknown>(await standard["~standard"].validate({ name: "ada" }), {
    issues: [issue],
  });
  assertEquals(
    form["~standard"].jsonSchema.input({ target: "draft-07" }).required,
    ["name"],
  );
});

Deno.test("Hono's validator waits for refineAsync", async () => {
  const app = new Hono().post("/", sValidator("json", signUp), (context) => {
    const data = context.req.valid("json");
    assertType<IsExact<typeof data, SignUp>>(true);
    return context.json(data);
  });
  assertEquals(await (await app.request(post('{ "name": "bo" }'))).json(), {
    name: "bo",
    age: 1,
  });
  const refused = await app.request(post('{ "name": "ada" }'));
  assertEquals([refused.status, (await refused.json()).error], [400, [issue]]);
});

Deno.test("tRPC waits for refineAsync", async () => {
  const trpc = initTRPC.create({ isDev: false, isServer: true });
  const caller = trpc.router({
    signUp: trpc.procedure.input(signUp).mutation(({ input }) => {
      assertType<IsExact<typeof input, SignUp>>(true);
      return input.age;
    }),
  }).createCaller({});
  assertEquals(await caller.signUp({ name: "bo" }), 1);
  const error = await assertRejects(
    () => caller.signUp({ name: "ada" }),
    TRPCError,
    "Taken",
  );
  assertEquals(error.code, "BAD_REQUEST");
});

Deno.test("validated waits for refineAsync, and passes it the request", async () => {
  const query = t.refineAsync(
    t.schema(t.object({ n: t.optional(t.number()) })),
    (_, request: Request) => request.headers.has("key") || "No key",
  );
  const handler = validated({
    method: "POST",
    path: "/",
    json: signUp,
    form: signUp,
    query,
  }, ({ json, form }) => Response.json(json?.age ?? form?.age));
  const type = "application/x-www-form-urlencoded";
  assertEquals(
    await (await handler(post("name=bo&age=7", type, { key: "" }))).json(),
    7,
  );
  for (const request of [post('{ "name": "ada" }'), post("name=ada", type)]) {
    const { errors } = await problemOf(handler(request), 422);
    assertEquals(
      errors.map((one: Record<string, string>) => `${one.in} ${one.detail}`),
      ["query No key", "body Taken"],
    );
  }
  const { paths } = toOpenApi([handler], { info: { title: "", version: "" } });
  assertEquals(
    Object(paths["/"].post.requestBody).content[type].schema.required,
    ["name"],
  );
});

Deno.test("validate takes the options of Standard Schema 1.1", () => {
  const result = t.schema(t.number())["~standard"].validate(1, {
    libraryOptions: {},
  });
  assertEquals(result, { value: 1 });
});

Deno.test("validated takes no rule whose context is not the request", async () => {
  const json = t.refineAsync(
    t.schema(t.string()),
    (name, taken: Set<string>) => !taken.has(name),
  );
  // @ts-expect-error: a Request is no Set
  const handler = validated({ json }, () => new Response());
  await assertRejects(() => handler(post('"ada"')), TypeError);
});
