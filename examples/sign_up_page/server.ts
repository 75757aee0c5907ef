// A sign-up page that shows errors beside their fields. It stores nothing.
//
//   deno serve examples/sign_up_page/server.ts
import { fieldErrors, schema } from "@scope/tiny-validator";
import { validated } from "@scope/tiny-validator/http";
import * as t from "@scope/tiny-validator/nodes";
import { signUp } from "./form.ts";
import { formPage, welcomePage } from "./pages.ts";

function html(body: string, status = 200): Response {
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": "script-src 'self'",
  };
  return new Response(body, { status, headers });
}

// Any form passes this, so `validated` only reads the body, within its limits. The
// page needs what was sent, in order to show it again.
const anyForm = schema(t.record(t.unknown()));

const submit = validated({ form: anyForm }, ({ form }) => {
  const sent = new FormData();
  for (const [name, values] of Object.entries(form)) {
    for (const value of [values].flat()) {
      sent.append(name, value instanceof File ? value : `${value}`);
    }
  }
  const result = signUp.safeParse(sent);
  return result.success
    ? html(welcomePage(result.data))
    : html(formPage(sent, fieldErrors(result.issues)), 422);
});

export default {
  fetch(request: Request): Response | Promise<Response> {
    return request.method === "POST"
      ? submit(request)
      : html(formPage(new FormData(), {}));
  },
};
