import { sValidator } from "@hono/standard-validator";
import { assert, assertEquals } from "@std/assert";
import addFormats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import { Hono } from "hono";
import { hc } from "hono/client";
import { bookingsApi } from "../../examples/bookings/api.ts";
import { newBookingDescription } from "../../examples/bookings/descriptions.ts";
import { honoOf } from "../../examples/bookings/hono.ts";
import { memoryStore } from "../../examples/bookings/store.ts";
import { compile } from "../../mod.ts";
import {
  driveBookings,
  newBooking,
  SECRET,
  startBookings,
} from "../support/bookings.ts";
import { canGenerate } from "../support/engines.ts";
import { mayRun } from "../support/process.ts";
import { problemOf } from "../support/requests.ts";

Deno.test({
  name:
    "the bookings API runs on Deno KV, and each response passes its own OpenAPI document",
  ignore: !mayRun || !canGenerate,
  async fn() {
    await using server = await startBookings();
    const { paths, components } =
      await (await fetch(`${server.origin}/openapi.json`)).json();
    const ajv = addFormats.default(new Ajv2020({ strict: false }));
    await driveBookings(async (path, init, route) => {
      const response = await fetch(server.origin + path, init);
      const { responses } = paths[route][init.method!.toLowerCase()];
      // Only the handlers' own refusals have no entry of their own.
      const { content } = responses[
        [404, 409].includes(response.status) ? "4XX" : response.status
      ];
      const type = response.headers.get("content-type");
      if (!type) {
        assertEquals(content, undefined);
      } else {
        const isValid = ajv.compile({ ...content[type].schema, components });
        assert(
          isValid(await response.clone().json()),
          `${path}: ${ajv.errorsText(isValid.errors)}`,
        );
        assertEquals(isValid([{}]), false);
      }
      return response;
    });
    await problemOf(fetch(`${server.origin}/rooms`), 404);
    await problemOf(fetch(`${server.origin}/bookings`, { method: "PUT" }), 405);
  },
});

Deno.test("the same endpoints mount in Hono", async () => {
  const app = honoOf(bookingsApi(memoryStore(), SECRET));
  await driveBookings((path, init) => app.request(path, init));
});

Deno.test("Hono's client takes the JSON that a described schema accepts", async () => {
  const app = new Hono().post(
    "/",
    sValidator("json", compile(newBookingDescription)),
    (context) => {
      const { arrival, nights } = context.req.valid("json");
      return context.json([arrival.getUTCFullYear(), nights.toFixed()]);
    },
  );
  const client = hc<typeof app>("http://localhost", { fetch: app.request });
  assertEquals(await (await client.index.$post({ json: newBooking })).json(), [
    2027,
    "1",
  ]);
  const refused = await client.index.$post({
    // @ts-expect-error A number is no form of a date.
    json: { ...newBooking, arrival: 1 },
  });
  assertEquals(refused.ok, false);
});
