import * as z from "zod";

// `z.string()` is quicker than a format, which Zod would check on the way out too.
const digits = z.codec(z.string(), z.bigint(), {
  decode: BigInt,
  encode: (n) => `${n}`,
});
const time = z.codec(z.string(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});

/** The row, with these schemas for a bigint and a date. */
function rowWith<Digits extends z.ZodType, Time extends z.ZodType>(
  digits: Digits,
  time: Time,
) {
  return z.object({
    id: digits,
    customer: z.string(),
    status: z.enum(["open", "paid"]),
    total: digits,
    createdAt: time,
    paidAt: time.nullable(),
    note: z.string().optional(),
    lines: z.array(z.object({ sku: z.string(), count: z.number() })),
  });
}

/** For `encode`. */
export const codecRow = rowWith(digits, time);

/** For `parse`, which `compile` makes far quicker than `encode`. */
export const transformRow = rowWith(
  z.bigint().transform((n) => `${n}`),
  z.date().transform((date) => date.toISOString()),
);
