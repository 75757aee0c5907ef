import * as z from "zod/mini";

const user = z.object({
  id: z.number(),
  name: z.string(),
  role: z.enum(["admin", "user"]),
  email: z.nullable(z.string()),
  tags: z.array(z.string()),
});

export const check = (input: unknown): boolean =>
  z.safeParse(user, input).success;
