import * as z from "zod";

const logIn = z.compile(
  z.object({ email: z.email(), password: z.string().min(8) }),
);

export const parse = (input: unknown): unknown => logIn.safeParse(input);
