// A row with dates and bigints.
import * as t from "../../src/builders/mod.ts";

export const row = t.object({
  id: t.bigint(),
  customer: t.string(),
  status: t.literal("open", "paid"),
  total: t.bigint(),
  createdAt: t.date(),
  paidAt: t.nullable(t.date()),
  note: t.optional(t.string()),
  lines: t.array(t.object({ sku: t.string(), count: t.number() })),
});
