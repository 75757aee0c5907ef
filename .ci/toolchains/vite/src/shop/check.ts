import { orderSchema } from "./order_check.ts";

export const takes = (state: string): boolean =>
  orderSchema.safeParse({ state, lines: [] }).success;

Object.assign(globalThis, { takes });
