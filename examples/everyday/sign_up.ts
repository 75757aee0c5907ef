import * as t from "@scope/tiny-validator/nodes";

const account = t.fromText(t.schema(t.object(
  {
    email: t.convert(t.string(t.publicEmail), t.trim),
    password: t.string(t.minLength(8)),
    again: t.string(),
    news: t.withDefault(t.boolean(), false),
  },
  t.across(
    ["password", "again"],
    (form) =>
      form.password === form.again ||
      { message: "The passwords differ", path: ["again"] },
  ),
)));

export function signUp(form: FormData) {
  const result = account.safeParse(form);
  return result.success
    ? { account: result.data }
    : { errors: t.fieldErrors(result.issues) };
}
