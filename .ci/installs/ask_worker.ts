// Sends requests to the worker. Its argument is workerd's "listen" message.
import assert from "node:assert/strict";

const { port } = JSON.parse(Deno.args[0]);

async function post(path: string, body: unknown) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  return await response.json();
}

const order = {
  customer: "ada@example.com",
  lines: [{ sku: "tea", quantity: 2, price: 4.5 }],
};

assert.deepEqual(await post("/orders?discount=10", { ...order, extra: 1 }), {
  order,
  total: 8.1,
});
assert.equal(
  (await post("/orders", { ...order, lines: [] })).errors[0].pointer,
  "#/lines",
);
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
