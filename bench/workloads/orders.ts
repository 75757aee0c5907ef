import type { Description } from "../../mod.ts";
import { type Random, times } from "./random.ts";

export interface Order {
  id: number;
  status: "open" | "paid" | "shipped";
  note?: string;
  customer: {
    name: string;
    email: string | null;
    phone?: string;
    address: { street: string; city: string; country: string };
  };
  payment:
    | { kind: "card"; last4: string; expires: number }
    | { kind: "bank"; iban: string }
    | { kind: "cash" };
  tags: string[];
  lines: { sku: string; gift?: boolean; quantity: number; price: number }[];
}

export type Orders = { orders: Order[] };

const STATUSES = ["open", "paid", "shipped"] as const;

const order: Description<Order> = {
  id: { type: "number" },
  status: { type: "literal", values: STATUSES },
  note: { type: "string", optional: true },
  customer: {
    name: { type: "string" },
    email: { type: "string", nullable: true },
    phone: { type: "string", optional: true },
    address: {
      street: { type: "string" },
      city: { type: "string" },
      country: { type: "string" },
    },
  },
  payment: {
    type: "variant",
    key: "kind",
    cases: {
      card: { last4: { type: "string" }, expires: { type: "number" } },
      bank: { iban: { type: "string" } },
      cash: {},
    },
  },
  tags: { type: "array", items: { type: "string" } },
  lines: {
    type: "array",
    items: {
      sku: { type: "string" },
      gift: { type: "boolean", optional: true },
      quantity: { type: "number" },
      price: { type: "number" },
    },
  },
};

export const orders: Description<Orders> = {
  orders: { type: "array", items: order },
};

export function makeOrders(random: Random, count: number): Orders {
  return {
    orders: times(count, (id) => ({
      id,
      status: random.pick(STATUSES),
      note: random.maybe(random.word()),
      customer: {
        name: random.word(),
        email: random.pick([null, `${random.word()}@example.com`]),
        phone: random.maybe(random.word()),
        address: { street: random.word(), city: random.word(), country: "NZ" },
      },
      payment: random.pick<Order["payment"]>([
        { kind: "card", last4: "4242", expires: 2030 },
        { kind: "bank", iban: random.word() },
        { kind: "cash" },
      ]),
      tags: times(random.below(4), () => random.word()),
      lines: times(1 + random.below(5), () => ({
        sku: random.word(),
        gift: random.maybe(true),
        quantity: 1 + random.below(9),
        price: random.below(10_000) / 100,
      })),
    })),
  };
}
