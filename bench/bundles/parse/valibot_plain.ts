import * as v from "valibot";

const user = v.object({
  id: v.number(),
  name: v.string(),
  role: v.picklist(["admin", "user"]),
  email: v.nullable(v.string()),
  tags: v.array(v.string()),
});

export const parse = (input: unknown): unknown => v.safeParse(user, input);
