import * as z from "zod";

const fields = z.object({
  email: z.string().trim().pipe(z.email()),
  password: z.string().min(8),
  again: z.string(),
  news: z.stringbool().default(false),
});
const pair = fields.pick({ password: true, again: true });
const account = fields.refine((form) => form.password === form.again, {
  message: "The passwords differ",
  path: ["again"],
  when: ({ value }) => pair.safeParse(value).success,
});

export function signUp(form: FormData) {
  const result = account.safeParse(Object.fromEntries(form));
  return result.success
    ? { account: result.data }
    : { errors: z.flattenError(result.error).fieldErrors };
}
