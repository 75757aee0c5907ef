// Fills in a sign-up form that is made with each of the real packages.
import "./dom.ts";
import assert from "node:assert/strict";
import { cleanup, fireEvent, render, waitFor } from "@testing-library/react";
import { HookForm } from "./hook_form.tsx";
import type { SignUp, Values } from "./sign_up.ts";
import { TanStackForm } from "./tanstack_form.tsx";

function submit(values: Partial<Values>) {
  for (const [name, value] of Object.entries(values)) {
    const input = document.querySelector(`input[name=${name}]`)!;
    fireEvent.change(input, { target: { value } });
  }
  fireEvent.submit(document.querySelector("form")!);
}

const shownErrors = () =>
  Object.fromEntries(
    [...document.querySelectorAll("output")]
      .filter((output) => output.textContent)
      .map((output) => [output.getAttribute("name"), output.textContent]),
  );

const expectErrors = (expected: Partial<Values>) =>
  waitFor(() => assert.deepEqual(shownErrors(), expected));

for (const Form of [HookForm, TanStackForm]) {
  Deno.test(`${Form.name} shows each error at its field, and gives parsed data`, async () => {
    const accounts: SignUp[] = [];
    render(<Form onSignUp={(data) => accounts.push(data)} />);
    try {
      submit({ name: "a", password: "12345678", again: "1", age: "9" });
      await expectErrors({
        name: "expected a length of at least 3",
        again: "Not the same",
        age: "expected at least 13",
      });

      submit({ name: "ada", again: "12345678", age: "36" });
      await expectErrors({ name: "Taken" });
      assert.equal(accounts.length, 0);

      submit({ name: "grace" });
      await waitFor(() => assert.equal(accounts.length, 1));
      await expectErrors({});
      assert.deepEqual(accounts[0], {
        name: "grace",
        password: "12345678",
        again: "12345678",
        age: 36,
        plan: "free",
      });
    } finally {
      cleanup();
    }
  });
}
