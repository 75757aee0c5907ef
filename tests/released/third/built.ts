import * as t from "@scope/tiny-validator/nodes";

export const event = t.object({
  title: t.convert(t.string(t.minLength(1)), t.trim),
  when: t.convert(t.date(), t.toDate),
  tags: t.withDefault(t.array(t.string()), ["new"]),
  notes: t.record(t.convert(t.string(), t.trim)),
  sizes: t.loose(
    t.object({ unit: t.string() }),
    t.object({ value: t.number() }),
  ),
  seats: t.optional(t.transform(t.string(), Number, t.number(t.integer))),
  mood: t.fallback(t.optional(t.literal("calm", "wild")), "calm"),
  host: t.optional(
    t.union(t.object({ mail: t.string() }), t.object({ phone: t.string() })),
  ),
});
