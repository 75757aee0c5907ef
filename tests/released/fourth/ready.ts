import * as t from "@scope/tiny-validator/nodes";

// It has only ready-made rules and converters, so a module copies it.
export const signUp = t.object({
  mail: t.convert(t.string(t.withMessage(t.email, "No address")), t.trim),
  name: t.string(t.minLength(2), t.pattern(/^\p{Lu}/u)),
  age: t.withDefault(t.convert(t.number(t.integer, t.min(18)), t.toNumber), 18),
  sites: t.array(t.string(t.url), t.unique()),
});
