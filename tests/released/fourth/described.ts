// Written by tiny-validator describe ../third/types.ts Order "Orders=Page<Order>" Drawing --json --trust --meta --tags
// Do not edit it: change the source, and run tiny-validator update.
// Checksum: 79hw8z
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
import type { Description } from "@scope/tiny-validator";
import { toBigInt, toDate } from "@scope/tiny-validator/convert";
import type { Accepting, Proven, Sent } from "@scope/tiny-validator/described";
import {
  accepting,
  again,
  anyFunction,
  fewestConversions,
  mapOf,
  part,
  proven,
  setOf,
  tupleWithEnd,
  withSignatures,
} from "@scope/tiny-validator/described";
import { email, min, template, validDate } from "@scope/tiny-validator/rules";
import type { Drawing, Money, Order, Page } from "../third/types.ts";

export type Orders = Page<Order>;
type Category = NonNullable<Order["category"]>;
export interface OrderDefaults {
  pairs: [Order, "count"];
}
export interface OrdersDefaults {
  pairs: [Order, "count"];
}

const money: Proven<Money> = /* @__PURE__ */ proven({
  cents: { type: "number" },
});

const category: Proven<Category> = /* @__PURE__ */ proven({
  name: { type: "string" },
  children: { type: "array", items: { type: "lazy", get: () => category } },
});

const order: Proven<Order> = /* @__PURE__ */ proven({
  type: "object",
  fields: {
    id: { type: "string", trusted: true },
    count: { type: "number", valid: min(1), default: 1 },
    level: { type: "literal", values: ["low", "high"] },
    at: { type: "instance", of: Date, convert: toDate, valid: validDate },
    serial: { type: "bigint", convert: toBigInt },
    price: money,
    copies: { type: "array", items: { type: "string", valid: email } },
    payment: {
      type: "variant",
      key: "kind",
      cases: {
        card: { last4: { type: "string" } },
        cash: { change: { type: "number", optional: true } },
      },
    },
    category: { type: "lazy", get: () => category, nullable: true },
    stock: mapOf({ type: "string" }, { type: "number" }, "json"),
    labels: setOf({ type: "string" }, "json"),
    route: tupleWithEnd(
      [{ type: "literal", values: ["from"] }],
      { type: "number" },
      [{ type: "boolean" }],
    ),
    headers: withSignatures(
      {},
      [
        [null, { type: "string" }],
        [template("x-", String), { type: "unknown" }],
      ],
    ),
    onPaid: { ...anyFunction, optional: true },
    due: {
      type: "union",
      of: [
        {
          at: { type: "instance", of: Date, convert: toDate, valid: validDate },
        },
        { at: { type: "string" }, zone: { type: "string" } },
      ],
      strategy: fewestConversions,
      optional: true,
    },
  },
  meta: { description: "An order of one thing." },
});

const orders: Proven<Orders> = /* @__PURE__ */ proven({
  items: { type: "array", items: order },
});

const drawing = /* @__PURE__ */ part({
  left: { ...again(() => drawing), optional: true },
  value: { type: "array", items: { type: "string" } },
});

const drawing2 = /* @__PURE__ */ part({
  left: { ...again(() => drawing2), optional: true },
  value: { type: "array", items: { type: "number" } },
});

const point = /* @__PURE__ */ part({
  x: { type: "number" },
  y: { type: "number" },
});

const drawing3: Proven<Drawing> = /* @__PURE__ */ proven({
  type: "union",
  of: [again(() => drawing), again(() => drawing2), { from: point, to: point }],
});

export const orderDescription: Accepting<Order, Sent<Order, true, OrderDefaults>> = /* @__PURE__ */ accepting(order);
export const ordersDescription: Accepting<Orders, Sent<Orders, true, OrdersDefaults>> = /* @__PURE__ */ accepting(orders);
export const drawingDescription: Description<Drawing> = drawing3;
