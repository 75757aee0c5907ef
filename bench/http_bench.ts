// A small JSON body, from making the `Request` to having the `Response`.
import { zValidator } from "@hono/zod-validator";
import { Hono } from "hono";
import * as zod from "zod";
import { compile } from "../mod.ts";
import { validated } from "../src/http/mod.ts";
import { zodSchema } from "./peers/zod.ts";
import { benchName } from "./suite.ts";
import { Random, times } from "./workloads/random.ts";
import { type Account, account, makeAccount } from "./workloads/small.ts";

const bodies = times(
  64,
  (seed) => JSON.stringify(makeAccount(new Random(seed))),
);
const schema: zod.ZodType<Account> = zod.compile(zodSchema(account));

const handlers: Record<
  string,
  (request: Request) => Response | Promise<Response>
> = {
  ours: validated(
    { json: compile(account) },
    ({ json }) => Response.json({ id: json.id }),
  ),
  "Hono and Zod": new Hono().post(
    "/",
    zValidator("json", schema),
    (context) => context.json({ id: context.req.valid("json").id }),
  ).fetch,
};

for (const [name, handle] of Object.entries(handlers)) {
  const send = async (body: string, status: number): Promise<void> => {
    const headers = { "content-type": "application/json" };
    const response = await handle(
      new Request("http://localhost/", { method: "POST", headers, body }),
    );
    if (Math.floor(response.status / 100) !== status / 100) {
      throw new Error(`${name} answers ${response.status}`);
    }
  };
  await send("{}", 400);
  Deno.bench(benchName(name, bodies.length), {
    group: "small JSON body",
    n: 500,
    warmup: 200,
  }, async () => {
    for (const body of bodies) await send(body, 200);
  });
}
