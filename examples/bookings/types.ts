// The one file of interfaces. `deno task describe:bookings` writes their descriptions.

/** @format uuid */
export type Id = string;

export interface Guest {
  /** @minLength 1 */
  name: string;
  /** @format email */
  email: string;
}

export type Payment =
  | {
    method: "card";
    /** @pattern ^[0-9]{4}$ */
    last4: string;
  }
  | { method: "invoice"; company: string };

export interface NewBooking {
  room: "single" | "double" | "suite";
  guest: Guest;
  arrival: Date;
  /**
   * @integer
   * @minimum 1
   * @maximum 30
   * @default 1
   */
  nights: number;
  payment: Payment;
}

export type BookingPatch = Partial<Pick<NewBooking, "guest" | "nights">>;

export interface Booking extends NewBooking {
  id: Id;
  /** The price of each night in cents, by its day. */
  nightly: Map<string, bigint>;
  /** In cents. */
  total: bigint;
  paidAt: Date | null;
  stars?: number;
}

export interface Review {
  /**
   * @integer
   * @minimum 1
   * @maximum 5
   */
  stars: number;
  comment?: string;
}

/** What the payment provider sends once a booking is paid. */
export interface PaymentEvent {
  bookingId: Id;
  amount: bigint;
  at: Date;
}
