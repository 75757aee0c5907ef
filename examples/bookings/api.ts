// The endpoints. They use only web APIs, and so run on Deno, Node and workerd alike.
import { type Endpoint, problem, validated } from "@scope/tiny-validator/http";
import { toOpenApi } from "@scope/tiny-validator/json-schema";
import * as t from "@scope/tiny-validator/nodes";
import {
  bookingDescription as booking,
  bookingPatchDescription as bookingPatch,
  guestDescription as guest,
  newBookingDescription as newBooking,
  paymentDescription as payment,
  paymentEventDescription as paymentEvent,
  reviewDescription as review,
} from "./descriptions.ts";
import { pricesOf } from "./prices.ts";
import { signedWith } from "./signature.ts";
import type { Store } from "./store.ts";

const params = { id: t.string(t.uuid) };

const noSuchBooking = (): Response => problem(404, "There is no such booking.");

export function bookingsApi(store: Store, webhookSecret: string): Endpoint[] {
  const add = validated({
    method: "POST",
    path: "/bookings",
    headers: { "Idempotency-Key": t.string(t.uuid) },
    json: newBooking,
    responses: { 201: booking },
    openApi: { summary: "Book a room" },
  }, async ({ headers, json, reply }) => {
    const row = await store.add(headers["Idempotency-Key"], {
      ...json,
      ...pricesOf(json),
      id: crypto.randomUUID(),
      paidAt: null,
    });
    return reply(201, row, { headers: { Location: `/bookings/${row.id}` } });
  });

  const list = validated({
    method: "GET",
    path: "/bookings",
    query: { from: t.optional(t.date()) },
    responses: { 200: t.array(booking) },
    openApi: { summary: "List the bookings that start on or after a day" },
  }, async ({ query: { from }, reply }) => {
    const rows = await store.list();
    return reply(200, rows.filter(({ arrival }) => !from || arrival >= from));
  });

  const get = validated({
    method: "GET",
    path: "/bookings/:id",
    params,
    responses: { 200: booking },
    openApi: { summary: "Show a booking" },
  }, async ({ params, reply }) => {
    const row = await store.get(params.id);
    return row ? reply(200, row) : noSuchBooking();
  });

  const change = validated({
    method: "PATCH",
    path: "/bookings/:id",
    params,
    json: bookingPatch,
    responses: { 200: booking },
    openApi: { summary: "Change a booking" },
  }, async ({ params, json, reply }) => {
    const row = await store.change(params.id, (row) => {
      const changed = { ...row, ...json };
      return { ...changed, ...pricesOf(changed) };
    });
    return row ? reply(200, row) : noSuchBooking();
  });

  const cancel = validated({
    method: "DELETE",
    path: "/bookings/:id",
    params,
    responses: { 204: null },
    openApi: { summary: "Cancel a booking" },
  }, async ({ params, reply }) => {
    await store.delete(params.id);
    return reply(204);
  });

  const rate = validated({
    method: "POST",
    path: "/bookings/:id/review",
    params,
    form: review,
    responses: { 200: booking },
    openApi: { summary: "Review a stay, from an HTML form" },
  }, async ({ params, form, reply }) => {
    const row = await store.change(params.id, (row) => ({ ...row, ...form }));
    return row ? reply(200, row) : noSuchBooking();
  });

  const markPaid = validated({
    method: "POST",
    path: "/webhooks/payment",
    verify: signedWith(webhookSecret),
    headers: { "X-Signature": t.string() },
    json: paymentEvent,
    maxBytes: 4096,
    responses: { 204: null },
    openApi: { summary: "Mark a booking as paid" },
  }, async ({ json: { bookingId, amount, at }, reply }) => {
    const row = await store.change(
      bookingId,
      (row) => row.total === amount ? { ...row, paidAt: at } : row,
    );
    if (!row) return noSuchBooking();
    return row.total === amount
      ? reply(204)
      : problem(409, "The amount is not the total.");
  });

  const endpoints = [add, list, get, change, cancel, rate, markPaid];
  const document = toOpenApi(endpoints, {
    info: { title: "Bookings", version: "1.0.0" },
    schemas: {
      Booking: booking,
      NewBooking: newBooking,
      Guest: guest,
      Payment: payment,
    },
  });
  const showDocument = validated(
    { method: "GET", path: "/openapi.json" },
    () => Response.json(document),
  );
  return [...endpoints, showDocument];
}
