// The example API, which compiles at start-up, and a route that does so in a request.
import api from "../../examples/orders_api.ts";
import { compile } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";

function canGenerate(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

const atStartUp = canGenerate();

export default {
  fetch(request: Request): Response | Promise<Response> {
    if (new URL(request.url).pathname !== "/late") return api.fetch(request);
    return validated(
      { json: compile<{ id: number }>({ id: { type: "number" } }) },
      ({ json }) =>
        Response.json({ json, atStartUp, inRequest: canGenerate() }),
    )(request);
  },
};
