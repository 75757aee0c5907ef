import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { loadConfig } from "../../examples/everyday/config.ts";
import { signUp } from "../../examples/everyday/sign_up.ts";
import {
  newUser,
  type User,
  userPage,
  userPatch,
} from "../../examples/everyday/users.ts";
import { ValidationError } from "../../mod.ts";

Deno.test("the configuration has a number for its port, with a default", () => {
  const env = {
    LOG_LEVEL: "info",
    DATABASE_URL: "postgres://u:p^a@db/x",
    HOME: "/",
  };
  const config = loadConfig(env);
  assertType<IsExact<typeof config.port, number>>(true);
  assertEquals([config.port, config.level, config.database.host], [
    3000,
    "info",
    "db",
  ]);
  assertEquals(["8080", ""].map((PORT) => loadConfig({ ...env, PORT }).port), [
    8080,
    3000,
  ]);
  const error = assertThrows(
    () => loadConfig({ PORT: "99999", LOG_LEVEL: "loud" }),
    ValidationError,
  );
  assertEquals(error.issues.map(({ path }) => path[0]), [
    "PORT",
    "LOG_LEVEL",
    "DATABASE_URL",
  ]);
});

Deno.test("the sign-up form reports the confirmation while the address is wrong", () => {
  const send = (fields: Record<string, string>) => {
    const form = new FormData();
    for (const [name, value] of Object.entries(fields)) {
      form.append(name, value);
    }
    return signUp(form);
  };
  const passwords = { password: "long enough", again: "long enough" };
  assertEquals(send({ email: " ada@example.com ", ...passwords }), {
    account: { email: "ada@example.com", ...passwords, news: false },
  });
  assertEquals(
    send({ email: "a@b.org", ...passwords, news: "on" }).account?.news,
    true,
  );
  assertEquals(send({ ...passwords, again: "another" }), {
    errors: {
      email: ["expected a string, got nothing"],
      again: ["The passwords differ"],
    },
  });
});

Deno.test("a user has a Date, and gives a create form, a patch and a page", () => {
  const sent = { name: "Ada", joined: "2027-02-28T09:30:00+01:00" };
  const parsed = { name: "Ada", joined: new Date("2027-02-28T08:30:00Z") };
  const id = crypto.randomUUID();
  const page = userPage.parse({ items: [{ id, ...sent }], next: null });
  assertType<IsExact<User, { id: string; name: string; joined: Date }>>(true);
  assertType<IsExact<typeof page, { items: User[]; next: string | null }>>(
    true,
  );
  assertEquals(page.items, [{ id, ...parsed }]);
  assertEquals(newUser.parse({ id, ...sent }), parsed);
  assertEquals(userPatch.parse({ joined: sent.joined }), {
    joined: parsed.joined,
  });
  assertEquals(userPatch.safeParse({ joined: "03/04/2027" }).success, false);
});
