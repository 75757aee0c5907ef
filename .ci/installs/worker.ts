// The example API, a route that compiles at start-up, one that does so in a request,
// and one that runs precompiled code. It is bundled beside that code.
import { bookingsApi } from "../../examples/bookings/api.ts";
import { honoOf } from "../../examples/bookings/hono.ts";
import { memoryStore } from "../../examples/bookings/store.ts";
import { compile } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";
import { isOrder, orderSchema } from "./order_precompiled.ts";

function canGenerate(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

const atStartUp = canGenerate();

const api = honoOf(bookingsApi(memoryStore(), "a test's secret"));

const early = validated(
  { json: compile<{ id: number }>({ id: { type: "number" } }) },
  ({ json }) => Response.json(json),
);

const precompiled = validated(
  { json: orderSchema },
  ({ json }) =>
    Response.json({ json, passes: isOrder(json), inRequest: canGenerate() }),
);

export default {
  fetch(request: Request): Response | Promise<Response> {
    const { pathname } = new URL(request.url);
    if (pathname === "/precompiled") return precompiled(request);
    if (pathname === "/early") return early(request);
    if (pathname !== "/late") return api.fetch(request);
    return validated(
      { json: compile<{ id: number }>({ id: { type: "number" } }) },
      ({ json }) =>
        Response.json({ json, atStartUp, inRequest: canGenerate() }),
    )(request);
  },
};
