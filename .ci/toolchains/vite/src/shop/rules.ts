import { MOST_ITEMS } from "@/limits";
import * as t from "@scope/tiny-validator/nodes";
import { orderDescription } from "./order_description.ts";

export const order = t.amend(orderDescription, {
  lines: t.maxLength(MOST_ITEMS),
});
