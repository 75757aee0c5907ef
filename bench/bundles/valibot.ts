import * as v from "valibot";

const user = v.object({
  id: v.number(),
  name: v.string(),
  role: v.picklist(["admin", "user"]),
  email: v.nullable(v.string()),
  tags: v.array(v.string()),
  active: v.boolean(),
  place: v.strictTuple([v.number(), v.number()]),
  login: v.variant("kind", [
    v.object({ kind: v.literal("key"), id: v.number() }),
    v.object({ kind: v.literal("password") }),
  ]),
});

export const check = (input: unknown): boolean => v.is(user, input);
