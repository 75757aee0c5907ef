import type Stripe from "stripe";
export type Event = Stripe.Event;
