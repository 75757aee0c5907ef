// The rules of a described type. `describe` may write its file again at any time.
import * as t from "../../src/builders/mod.ts";
import { userDescription } from "./user_description.ts";

export const user = t.compile(t.amend(userDescription, {
  name: t.withMessage(t.minLength(2), "Too short"),
  email: t.convert(t.string(t.publicEmail), t.trim),
  address: { zip: (zip) => /^\d{5}$/.test(zip) || "Five digits, please" },
  shifts: [
    t.maxLength(7),
    t.each(t.across(
      ["from", "to"],
      ({ from, to }) =>
        from < to || { message: "Ends too early", path: ["to"] },
    )),
  ],
}));
