import * as z from "zod/mini";

const user = z.object({
  id: z.number(),
  name: z.string(),
  role: z.enum(["admin", "user"]),
  email: z.nullable(z.string()),
  tags: z.array(z.string()),
  active: z.boolean(),
  place: z.tuple([z.number(), z.number()]),
  login: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("key"), id: z.number() }),
    z.object({ kind: z.literal("password") }),
  ]),
});

export const check = (input: unknown): boolean =>
  z.safeParse(user, input).success;
