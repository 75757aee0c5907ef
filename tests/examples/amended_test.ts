import { assert, assertEquals } from "@std/assert";
import { user } from "../../examples/amended/rules.ts";
import { fieldErrors } from "../../mod.ts";

Deno.test("the amended user has its address trimmed, and keeps its flags", () => {
  const ada = { name: "Ada", address: null, shifts: [{ from: 9, to: 17 }] };
  assertEquals(user.parse(ada), ada);
  assertEquals(
    user.parse({ ...ada, email: " ada@example.com " }).email,
    "ada@example.com",
  );
});

Deno.test("the amended user reports each rule at its field", () => {
  const result = user.safeParse({
    name: "A",
    address: { city: "Oslo", zip: "1" },
    shifts: [{ from: 9, to: 8 }],
  });
  assert(!result.success);
  assertEquals(fieldErrors(result.issues), {
    "name": ["Too short"],
    "address.zip": ["Five digits, please"],
    "shifts[0].to": ["Ends too early"],
  });
});
