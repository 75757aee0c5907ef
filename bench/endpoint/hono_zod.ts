// The same endpoint with Hono and compiled Zod.
import { zValidator } from "@hono/zod-validator";
import { Hono } from "hono";
import * as z from "zod";
import { transformRow } from "./zod_rows.ts";

const encoder = z.compile(transformRow);

export const endpointFor = (stored: z.input<typeof transformRow>) =>
  new Hono().patch(
    "/orders/:id",
    zValidator("param", z.compile(z.object({ id: z.uuid() }))),
    zValidator("header", z.compile(z.object({ "idempotency-key": z.uuid() }))),
    zValidator(
      "json",
      z.compile(
        transformRow.pick({ customer: true, status: true, lines: true }),
      ),
    ),
    (context) =>
      context.json(encoder.parse({ ...stored, ...context.req.valid("json") })),
  ).fetch;
