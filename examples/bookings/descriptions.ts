// Written by tiny-validator describe ./types.ts --json --meta --tags
// Do not edit it: change the source, and run tiny-validator update.
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
import type { Description } from "@scope/tiny-validator";
import { toBigInt, toDate } from "@scope/tiny-validator/convert";
import type { Accepting, Proven, Sent } from "@scope/tiny-validator/described";
import { accepting, mapOf, proven } from "@scope/tiny-validator/described";
import {
  email,
  integer,
  max,
  min,
  minLength,
  pattern,
  uuid,
  validDate,
} from "@scope/tiny-validator/rules";
import type {
  Booking,
  BookingPatch,
  Guest,
  Id,
  NewBooking,
  Payment,
  PaymentEvent,
  Review,
} from "./types.ts";

export interface NewBookingDefaults {
  pairs: [NewBooking, "nights"];
}
export interface BookingDefaults {
  pairs: [Booking, "nights"];
}

const guest: Proven<Guest> = /* @__PURE__ */ proven({
  name: { type: "string", valid: minLength(1) },
  email: { type: "string", valid: email },
});

const payment: Proven<Payment> = /* @__PURE__ */ proven({
  type: "variant",
  key: "method",
  cases: {
    card: {
      last4: { type: "string", valid: pattern(new RegExp("^[0-9]{4}$", "u")) },
    },
    invoice: { company: { type: "string" } },
  },
});

const newBooking: Proven<NewBooking> = /* @__PURE__ */ proven({
  room: { type: "literal", values: ["double", "single", "suite"] },
  guest: guest,
  arrival: { type: "instance", of: Date, convert: toDate, valid: validDate },
  nights: { type: "number", valid: [integer, min(1), max(30)], default: 1 },
  payment: payment,
});

const bookingPatch: Proven<BookingPatch> = /* @__PURE__ */ proven({
  guest: { type: "lazy", get: () => guest, optional: true },
  nights: { type: "number", optional: true, valid: [integer, min(1), max(30)] },
});

const booking: Proven<Booking> = /* @__PURE__ */ proven({
  id: { type: "string", valid: uuid },
  nightly: {
    ...mapOf({ type: "string" }, { type: "bigint", convert: toBigInt }, "json"),
    meta: { description: "The price of each night in cents, by its day." },
  },
  total: {
    type: "bigint",
    convert: toBigInt,
    meta: { description: "In cents." },
  },
  paidAt: {
    type: "instance",
    of: Date,
    convert: toDate,
    nullable: true,
    valid: validDate,
  },
  stars: { type: "number", optional: true },
  room: { type: "literal", values: ["double", "single", "suite"] },
  guest: guest,
  arrival: { type: "instance", of: Date, convert: toDate, valid: validDate },
  nights: { type: "number", valid: [integer, min(1), max(30)], default: 1 },
  payment: payment,
});

const review: Proven<Review> = /* @__PURE__ */ proven({
  stars: { type: "number", valid: [integer, min(1), max(5)] },
  comment: { type: "string", optional: true },
});

const paymentEvent: Proven<PaymentEvent> = /* @__PURE__ */ proven({
  type: "object",
  fields: {
    bookingId: { type: "string", valid: uuid },
    amount: { type: "bigint", convert: toBigInt },
    at: { type: "instance", of: Date, convert: toDate, valid: validDate },
  },
  meta: {
    description: "What the payment provider sends once a booking is paid.",
  },
});

const id: Proven<Id> = /* @__PURE__ */ proven({ type: "string", valid: uuid });

export const idDescription: Description<Id> = id;
export const guestDescription: Description<Guest> = guest;
export const paymentDescription: Description<Payment> = payment;
export const newBookingDescription: Accepting<NewBooking, Sent<NewBooking, true, NewBookingDefaults>> = /* @__PURE__ */ accepting(newBooking);
export const bookingPatchDescription: Description<BookingPatch> = bookingPatch;
export const bookingDescription: Accepting<Booking, Sent<Booking, true, BookingDefaults>> = /* @__PURE__ */ accepting(booking);
export const reviewDescription: Description<Review> = review;
export const paymentEventDescription: Accepting<PaymentEvent, Sent<PaymentEvent, true>> = /* @__PURE__ */ accepting(paymentEvent);
