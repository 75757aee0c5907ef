import * as v from "@badrap/valita";

const user = v.object({
  id: v.number(),
  name: v.string(),
  role: v.union(v.literal("admin"), v.literal("user")),
  email: v.string().nullable(),
  tags: v.array(v.string()),
  active: v.boolean(),
  place: v.tuple([v.number(), v.number()]),
  login: v.union(
    v.object({ kind: v.literal("key"), id: v.number() }),
    v.object({ kind: v.literal("password") }),
  ),
});

export const check = (input: unknown): boolean =>
  user.try(input, { mode: "passthrough" }).ok;
