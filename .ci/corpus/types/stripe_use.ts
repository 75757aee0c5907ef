import type { Description } from "@scope/tiny-validator";
import Stripe from "stripe";

const { constructor } = Stripe.Decimal.from("0");

export const decimal: Description<Stripe.Decimal> = {
  type: "unknown",
  valid: (value): value is Stripe.Decimal => value instanceof constructor,
};
