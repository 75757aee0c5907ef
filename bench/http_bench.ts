// A small JSON body, from making the `Request` to having the `Response`.
import { zValidator } from "@hono/zod-validator";
import { Hono } from "hono";
import * as zod from "zod";
import { compile } from "../mod.ts";
import { validated } from "../src/http/mod.ts";
import { zodSchema } from "./peers/zod.ts";
import { time, type Timed } from "./timing.ts";
import { Random, times } from "./workloads/random.ts";
import { type Account, account, makeAccount } from "./workloads/small.ts";

const WARM_UPS = 300;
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

const contenders: Timed[] = [];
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
  const run = async (): Promise<void> => {
    for (const body of bodies) await send(body, 200);
  };
  for (let i = 0; i < WARM_UPS; i++) await run();
  contenders.push({ name, inputs: bodies.length, run });
}
await time("small JSON body", contenders);
