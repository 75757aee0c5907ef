// The schema that both forms use.
import * as t from "@scope/tiny-validator/nodes";

const fields = t.object(
  {
    name: t.string(t.minLength(3)),
    password: t.string(t.minLength(8)),
    again: t.string(),
    age: t.optional(t.number(t.integer, t.min(13))),
    plan: t.withDefault(t.literal("free", "pro"), "free"),
  },
  t.across(
    ["password", "again"],
    ({ password, again }) =>
      password === again || { message: "Not the same", path: ["again"] },
  ),
);

export type SignUp = t.Infer<typeof fields>;

/** What the form holds while someone types. */
export type Values = Record<keyof SignUp, string>;

export const blank: Values = {
  name: "",
  password: "",
  again: "",
  age: "",
  plan: "",
};

export const NAMES = ["name", "password", "again", "age", "plan"] as const;

const isTaken = (name: string) =>
  new Promise<boolean>((resolve) => setTimeout(resolve, 1, name === "ada"));

const typed: t.Schema<SignUp, Values> = t.fromText(t.schema(fields));

export const signUp = t.refineAsync(
  typed,
  async ({ name }) =>
    !await isTaken(name) || { message: "Taken", path: ["name"] },
);

export type Props = { onSignUp(data: SignUp): void };
