import * as v from "@badrap/valita";

const user = v.object({
  id: v.number(),
  name: v.string(),
  role: v.union(v.literal("admin"), v.literal("user")),
  email: v.string().nullable(),
  tags: v.array(v.string()),
});

export const check = (input: unknown): boolean =>
  user.try(input, { mode: "passthrough" }).ok;
