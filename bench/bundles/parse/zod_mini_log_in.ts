import * as z from "zod/mini";

const logIn = z.object({
  email: z.email(),
  password: z.string().check(z.minLength(8)),
});

export const parse = (input: unknown): unknown => logIn.safeParse(input);
