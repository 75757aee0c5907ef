import { compile } from "../mod.ts";
import {
  email,
  integer,
  min,
  minLength,
  multipleOf,
} from "../src/rules/mod.ts";

export interface Order {
  customer: string;
  note?: string;
  lines: { sku: string; quantity: number; price: number }[];
}

export const order = compile<Order>({
  customer: { type: "string", valid: email },
  note: { type: "string", optional: true },
  lines: {
    type: "array",
    valid: minLength(1),
    items: {
      sku: { type: "string", valid: minLength(1) },
      quantity: { type: "number", valid: [integer, min(1)] },
      price: { type: "number", valid: [min(0), multipleOf(0.01)] },
    },
  },
});
