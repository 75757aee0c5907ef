import { type Random, times } from "./random.ts";

const time = (random: Random): Date =>
  new Date(1_700_000_000_000 + random.below(1e9) * 97);

/** A row as a database gives it, with three columns that must not be sent. */
export function makeRow(random: Random) {
  const note = random.maybe(random.word());
  return {
    id: BigInt(random.below(1e9)) * 1_000_003n,
    tenantId: random.below(100),
    customer: random.word(),
    status: random.pick(["open", "paid"] as const),
    total: BigInt(random.below(1e6)),
    createdAt: time(random),
    updatedAt: time(random),
    paidAt: random.maybe(time(random)) ?? null,
    ...note && { note },
    cardHash: random.word(),
    lines: times(
      1 + random.below(3),
      () => ({ sku: random.word(), count: random.below(9) }),
    ),
  };
}
