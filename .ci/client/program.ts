// A program that knows the API only by the types in `paths.ts`, which `generate.ts` writes.
import assert from "node:assert/strict";
import createClient from "openapi-fetch";
import type { paths } from "./paths.ts";

const client = createClient<paths>({ baseUrl: Deno.args[0] });

const { data: booking } = await client.POST("/bookings", {
  params: { header: { "Idempotency-Key": crypto.randomUUID() } },
  body: {
    room: "single",
    arrival: "2027-02-28",
    guest: { name: "Ada", email: "ada@example.com" },
    payment: { method: "card", last4: "4242" },
  },
});
assert.ok(booking);
const price: string | undefined = booking.nightly["2027-02-28"];
assert.equal(price, "8000");
assert.equal(
  booking.payment.method === "card" && booking.payment.last4,
  "4242",
);

const params = { path: { id: booking.id } };
const changed = await client.PATCH("/bookings/{id}", {
  params,
  body: { nights: 2 },
});
assert.equal(changed.data?.total, "16000");

const rated = await client.POST("/bookings/{id}/review", {
  params,
  body: { stars: 4 },
  headers: { "Content-Type": "application/x-www-form-urlencoded" },
});
assert.equal(rated.data?.stars, 4);

const listed = await client.GET("/bookings", {
  params: { query: { from: "2027-01-01" } },
});
assert.deepEqual(listed.data?.map(({ id }) => id), [booking.id]);

const refused = await client.PATCH("/bookings/{id}", {
  params,
  // @ts-expect-error The number of nights is no string.
  body: { nights: "2" },
});
assert.equal(refused.error?.errors?.[0].pointer, "#/nights");

assert.equal(
  (await client.DELETE("/bookings/{id}", { params })).response.status,
  204,
);
assert.equal(
  (await client.GET("/bookings/{id}", { params })).error?.title,
  "Not Found",
);
console.log("The generated client has called the API.");
