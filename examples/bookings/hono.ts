// The same endpoints in Hono. Export the result from a worker, or serve it on Node.
import type { Endpoint } from "@scope/tiny-validator/http";
import { Hono } from "hono";

export function honoOf(endpoints: Endpoint[]): Hono {
  const app = new Hono();
  for (const one of endpoints) {
    app.on(one.method, one.path, (c) => one(c.req.raw));
  }
  return app;
}
