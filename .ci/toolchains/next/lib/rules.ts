import { orderDescription } from "@/lib/order_description";
import * as t from "@scope/tiny-validator/nodes";

export const order = t.amend(orderDescription, {
  sku: (sku) => sku.startsWith("TEA-") || "We sell only tea",
});
