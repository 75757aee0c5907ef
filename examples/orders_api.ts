// An API that prices an order. It stores nothing.
//
//   deno serve examples/orders_api.ts
//   deno run --allow-net examples/orders_api.ts
//
// Accepted:
//   curl 'localhost:8000/orders?discount=10' --json '{"customer":"ada@example.com","lines":[{"sku":"tea","quantity":2,"price":4.5}]}'
// Refused:
//   curl 'localhost:8000/orders?discount=much' --json '{"customer":"ada@example.com","lines":[{"sku":"tea","quantity":2,"price":"4.5"}]}'
import { compile } from "../mod.ts";
import { validated } from "../src/http/mod.ts";
import { max, min } from "../src/rules/mod.ts";
import { order } from "./order.ts";

const pricing = compile<{ discount?: number }>({
  discount: { type: "number", optional: true, valid: [min(0), max(100)] },
});

const priceOrder = validated(
  { json: order, query: pricing, maxBytes: 65_536 },
  ({ json, query: { discount = 0 } }) => {
    const sum = json.lines.reduce(
      (sum, line) => sum + line.quantity * line.price,
      0,
    );
    return Response.json({
      order: json,
      total: Math.round(sum * (100 - discount)) / 100,
    });
  },
);

function fetch(request: Request): Response | Promise<Response> {
  if (new URL(request.url).pathname !== "/orders") {
    return new Response("Not found. Try POST /orders.\n", { status: 404 });
  }
  return request.method === "POST"
    ? priceOrder(request)
    : new Response(null, { status: 405, headers: { allow: "POST" } });
}

let isServed = false;

// For `deno serve`, and for hosts that import a handler.
export default {
  fetch,
  onListen({ hostname, port }: Deno.NetAddr): void {
    isServed = true;
    console.error(`Listening on http://${hostname}:${port}/`);
  },
};

// For `deno run` and Deno Deploy. Under `deno serve` this is the main module too,
// so it waits a turn to see whether that has started a server.
if (import.meta.main) setTimeout(() => isServed || Deno.serve(fetch));
