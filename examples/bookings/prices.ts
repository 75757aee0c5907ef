import type { Booking, NewBooking } from "./types.ts";

const DAY = 24 * 60 * 60 * 1000;
const CENTS = { single: 8000n, double: 12_000n, suite: 30_000n };

export function pricesOf(
  { room, arrival, nights }: NewBooking,
): Pick<Booking, "nightly" | "total"> {
  const nightly = new Map<string, bigint>();
  for (let night = 0; night < nights; night++) {
    const [day] = new Date(arrival.getTime() + night * DAY).toISOString().split(
      "T",
    );
    nightly.set(day, CENTS[room]);
  }
  return { nightly, total: CENTS[room] * BigInt(nights) };
}
