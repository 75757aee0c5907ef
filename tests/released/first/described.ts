// Written by tiny-validator describe ./types.ts Order --meta --tags
// Do not edit it: change the source, and run that command again.
// deno-fmt-ignore-file
// deno-lint-ignore-file
import type { Description } from "@scope/tiny-validator";
import type { Category, Order, Payment } from "./types.ts";
import { Level } from "./types.ts";
import { min, template, uuid } from "@scope/tiny-validator/rules";

const payment: Description<Payment> = {
  type: "variant",
  key: "kind",
  cases: {
    card: { last4: { type: "string" } },
    cash: { change: { type: "number", optional: true } },
  },
};

const category: Description<Category> = {
  name: { type: "string" },
  children: { type: "array", items: { type: "lazy", get: () => category } },
};

export const orderDescription: Description<Order> = {
  type: "object",
  fields: {
    id: { type: "string", valid: uuid },
    sku: { type: "string", valid: template("sku-", Number) },
    count: { type: "number", valid: min(1), default: 1 },
    level: { type: "literal", values: [Level.Low, Level.High] },
    payment: payment,
    category: { type: "lazy", get: () => category, nullable: true },
    at: {
      type: "tuple",
      items: [
        { type: "number" },
        { type: "number" },
        { type: "number", optional: true },
      ],
      required: 2,
    },
    prices: { type: "record", values: { type: "number" } },
    contact: {
      type: "union",
      of: [{ mail: { type: "string" } }, { phone: { type: "string" } }],
    },
  },
  meta: { description: "An order of one thing." },
};
