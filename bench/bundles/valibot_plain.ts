import * as v from "valibot";

const user = v.object({
  id: v.number(),
  name: v.string(),
  role: v.picklist(["admin", "user"]),
  email: v.nullable(v.string()),
  tags: v.array(v.string()),
});

export const check = (input: unknown): boolean => v.is(user, input);
