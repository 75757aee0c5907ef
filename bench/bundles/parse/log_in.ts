import * as t from "../../../src/builders/mod.ts";

export const logIn = t.object({
  email: t.string(t.email),
  password: t.string(t.minLength(8)),
});
