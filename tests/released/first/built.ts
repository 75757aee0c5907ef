import * as t from "@scope/tiny-validator/nodes";

export const event = t.object({
  title: t.convert(t.string(t.minLength(1)), t.trim),
  when: t.convert(t.date(), t.toDate),
  tags: t.withDefault(t.array(t.string()), ["new"]),
  notes: t.record(t.convert(t.string(), t.trim)),
  sizes: {
    type: "object",
    fields: { unit: t.string() },
    rest: t.object({ value: t.number() }),
  },
});
