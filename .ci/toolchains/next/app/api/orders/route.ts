import { Speed } from "@/lib/order";
import { orderSchema } from "@/lib/order_check";
import { validated } from "@scope/tiny-validator/http";

export const POST = validated(
  { json: orderSchema },
  ({ json }) =>
    Response.json([json.speed === Speed.Fast, json.due.getUTCFullYear()]),
);
