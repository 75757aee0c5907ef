import assert from "node:assert/strict";
import { schema } from "@scope/tiny-validator";
import { accountDescription } from "./account_description.ts";
import { accountSchema } from "./account_precompiled.ts";
import { addInvoice, countTrips, saveAccount } from "./handlers.ts";
import { readAll } from "./verdicts.ts";

/** What a handler answers, or else the places of the issues. */
async function post(
  handler: (request: Request) => Promise<Response>,
  body: unknown,
) {
  const response = await handler(
    new Request("http://localhost/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    }),
  );
  const reply = await response.json();
  return response.ok ? reply : {
    [response.status]: reply.errors.map(({ pointer }: { pointer: string }) =>
      pointer.slice(2).replaceAll("/", ".")
    ),
  };
}

Deno.test("a row of a Drizzle table arrives with its timestamps and its bigint", async () => {
  const row = {
    customer: "Ada",
    cents: "9007199254740993",
    dueAt: "2027-02-28T09:30:00Z",
  };
  assert.deepEqual(await post(addInvoice, row), ["9007199254740994", 2027]);
  const { 422: places } = await post(addInvoice, {
    ...row,
    dueAt: "soon",
    state: "late",
    lines: [{}],
  });
  assert.deepEqual(places.sort(), ["dueAt", "lines.0.sku", "state"]);
});

Deno.test("an OpenAPI document's own example fits its response type", async () => {
  const [{ paths }] = readAll(
    "@readme/oas-examples/3.1/json/train-travel.json",
  );
  const { example } =
    paths["/trips"].get.responses[200].content["application/json"];
  assert.deepEqual(await post(countTrips, example), "Deutsche Bahn".length);
  assert.deepEqual(
    await post(countTrips, { data: [{ ...example.data[0], id: "7" }] }),
    { 422: ["data.0.id"] },
  );
});

Deno.test("an account arrives with its date, brand, enum, Map and class", async () => {
  const account = {
    id: "a1",
    plan: "team",
    createdAt: "2027-01-01",
    lastSeen: { web: "2027-03-01T08:00:00Z" },
    address: { city: "Oslo" },
  };
  assert.deepEqual(await post(saveAccount, account), ["a1", true, 2, "Oslo"]);
  assert.deepEqual(
    await post(saveAccount, {
      ...account,
      plan: "gold",
      lastSeen: { web: 1 },
      address: {},
    }),
    { 422: ["plan", "lastSeen.web", "address.city"] },
  );
  assert.deepEqual(
    accountSchema.parse(account),
    schema(accountDescription).parse(account),
  );
});
