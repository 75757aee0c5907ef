import { assert, assertEquals } from "@std/assert";
import { schema } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";
import { num } from "../support/nodes.ts";
import { post, problemOf } from "../support/requests.ts";

const counts = schema<Record<string, number[]>>({
  type: "record",
  values: { type: "array", items: num },
}, { maxIssues: Infinity });
const handle = validated({ json: counts, query: counts }, () => new Response());
const refusal = (body: unknown) =>
  problemOf(handle(post(JSON.stringify(body))), 422);

Deno.test("a problem document says where each issue is", async () => {
  const request = new Request(
    "http://localhost/?page=x",
    post('{"a":[1,"2"]}'),
  );
  const fault = {
    detail: "expected a number, got a string",
    code: "invalid_type",
  };
  assertEquals(await problemOf(handle(request), 422), {
    type: "about:blank",
    title: "Unprocessable Content",
    status: 422,
    detail: "The request has the faults that `errors` lists.",
    errors: [{ ...fault, pointer: "#/page/0", in: "query" }, {
      ...fault,
      pointer: "#/a/1",
      in: "body",
    }],
  });
});

Deno.test("a problem document escapes keys", async () => {
  const pointers = {
    "a/b~c": "#/a~1b~0c",
    "": "#/",
    '<b> "#%é': "#/%3Cb%3E%20%22%23%25%C3%A9",
    "\ud800": "#",
    ["__proto__"]: "#/__proto__",
  };
  for (const [key, pointer] of Object.entries(pointers)) {
    assertEquals((await refusal({ [key]: 1 })).errors[0].pointer, pointer);
  }
});

Deno.test("a problem document is bounded", async () => {
  const document = await refusal({
    ["k".repeat(500_000)]: Array(50).fill(""),
    ["k".repeat(190)]: Array(5000).fill(""),
  });
  assertEquals(document.errors.length, 100);
  assertEquals(document.errors[0].pointer, "#");
  assert(JSON.stringify(document).length < 32_000);

  const charset = await problemOf(
    handle(post("{}", `application/json;charset=${"x".repeat(5000)}`)),
    415,
  );
  assertEquals(charset.detail.length, 201);
});

Deno.test("a problem document does not quote bad JSON", async () => {
  assertEquals(
    (await problemOf(handle(post('{"password": hunter2}')), 400)).detail,
    "The body is not valid JSON.",
  );
});
