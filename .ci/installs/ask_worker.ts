// Sends requests to the worker. Its argument is workerd's "listen" message.
import assert from "node:assert/strict";
import { driveBookings } from "../../tests/support/bookings.ts";

const { port } = JSON.parse(Deno.args[0]);

async function post(path: string, body: unknown) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  return await response.json();
}

await driveBookings((path, init) =>
  fetch(`http://127.0.0.1:${port}${path}`, init)
);
assert.deepEqual(await post("/early", { id: 1, extra: 1 }), { id: 1 });
assert.deepEqual(await post("/late", { id: 1, extra: 1 }), {
  json: { id: 1 },
  atStartUp: true,
  inRequest: false,
});
assert.equal((await post("/late", { id: "1" })).errors[0].pointer, "#/id");
assert.deepEqual(
  await post("/precompiled", { lines: [{ sku: "tea", extra: 1 }] }),
  {
    json: { lines: [{ sku: "tea", count: 1 }] },
    passes: true,
    inRequest: false,
  },
);
assert.equal(
  (await post("/precompiled", { lines: [{ sku: "" }] })).errors[0].pointer,
  "#/lines/0/sku",
);
console.log("The worker answered.");
