import * as t from "@scope/tiny-validator/nodes";

export const TOPICS = ["boats", "trains", "planes"] as const;

const MAX_PHOTO_BYTES = 500_000;

const text = t.convert(
  t.string(t.withMessage(t.minLength(1), "Please fill this in")),
  t.trim,
);

export const signUp = t.fromText(t.schema(t.object({
  name: text,
  email: t.optional(t.convert(t.string(t.publicEmail), t.trim)),
  // A browser sends nothing for an unticked box, or for a list with nothing selected.
  news: t.withDefault(t.boolean(), false),
  topics: t.withDefault(t.array(t.literal(...TOPICS)), []),
  guests: t.array(
    t.object({ name: text, age: t.nullable(t.number(t.integer, t.min(0))) }),
  ),
  photo: t.optional(
    t.instance(
      File,
      ({ size }) => size <= MAX_PHOTO_BYTES || "Please choose a smaller file",
    ),
  ),
})));

export type SignUp = t.Infer<typeof signUp>;
