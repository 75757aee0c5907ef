// From making a `Request` to having the `Response`: for a small JSON body, and for a whole endpoint.
import { zValidator } from "@hono/zod-validator";
import { Hono } from "hono";
import * as zod from "zod";
import { compile } from "../mod.ts";
import { validated } from "../src/http/mod.ts";
import * as honoZod from "./endpoint/hono_zod.ts";
import * as walked from "./endpoint/ours.ts";
import * as compiled from "./endpoint/ours_compiled.ts";
import { zodSchema } from "./peers/zod.ts";
import { time, type Timed } from "./timing.ts";
import { Random, times } from "./workloads/random.ts";
import { makeRow } from "./workloads/rows.ts";
import { type Account, account, makeAccount } from "./workloads/small.ts";

type Handler = (request: Request) => Response | Promise<Response>;

const WARM_UPS = 300;
const UUID = "123e4567-e89b-42d3-a456-426614174000";

/** Times some handlers on one kind of request. They must agree, and refuse an empty object. */
async function compare(
  group: string,
  handlers: Record<string, Handler>,
  bodies: string[],
  requestWith: (body: string) => Request,
): Promise<void> {
  const contenders: Timed[] = [];
  const wanted = await (await handlers.ours(requestWith(bodies[0]))).text();
  for (const [name, handle] of Object.entries(handlers)) {
    const send = async (body: string, status: number): Promise<Response> => {
      const response = await handle(requestWith(body));
      if (Math.floor(response.status / 100) === status / 100) return response;
      throw new Error(`${name} answers ${response.status}`);
    };
    await send("{}", 400);
    if (await (await send(bodies[0], 200)).text() !== wanted) {
      throw new Error(`${name} sends other JSON`);
    }
    const run = async (): Promise<void> => {
      for (const body of bodies) await send(body, 200);
    };
    for (let i = 0; i < WARM_UPS; i++) await run();
    contenders.push({ name, inputs: bodies.length, run });
  }
  await time(group, contenders);
}

const schema: zod.ZodType<Account> = zod.compile(zodSchema(account));
await compare(
  "small JSON body",
  {
    ours: validated(
      { json: compile(account) },
      ({ json }) => Response.json({ id: json.id }),
    ),
    "Hono and Zod": new Hono().post(
      "/",
      zValidator("json", schema),
      (context) => context.json({ id: context.req.valid("json").id }),
    ).fetch,
  },
  times(64, (seed) => JSON.stringify(makeAccount(new Random(seed)))),
  (body) =>
    new Request("http://localhost/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    }),
);

const stored = makeRow(new Random(0));
await compare(
  "whole endpoint",
  {
    ours: compiled.endpointFor(stored),
    "Hono and Zod": honoZod.endpointFor(stored),
    "the walk (aside)": walked.endpointFor(stored),
  },
  times(64, (seed) => {
    const { customer, status, lines } = makeRow(new Random(seed));
    return JSON.stringify({ customer, status, lines });
  }),
  (body) =>
    new Request(`http://localhost/orders/${UUID}`, {
      method: "PATCH",
      headers: { "content-type": "application/json", "idempotency-key": UUID },
      body,
    }),
);
