import * as v from "valibot";

const logIn = v.object({
  email: v.pipe(v.string(), v.email()),
  password: v.pipe(v.string(), v.minLength(8)),
});

export const parse = (input: unknown): unknown => v.safeParse(logIn, input);
