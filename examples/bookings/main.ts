// A bookings API for Deno Deploy. Start it with `deno task bookings`, and try:
//
//   curl localhost:8000/openapi.json
//   curl localhost:8000/bookings -H 'Idempotency-Key: 0b0e7a52-7c3f-4f0e-9d53-1f6f3c1f9a10' --json \
//     '{"room":"suite","arrival":"2027-02-28","guest":{"name":"Ada","email":"ada@example.com"},"payment":{"method":"card","last4":"4242"}}'
//   curl 'localhost:8000/bookings?from=soon'
import { bookingsApi } from "./api.ts";
import { kvStore } from "./kv_store.ts";
import { routerOf } from "./router.ts";

// Without a secret, no webhook can be signed.
const secret = Deno.env.get("WEBHOOK_SECRET") || crypto.randomUUID();
const kv = await Deno.openKv(Deno.env.get("KV_PATH"));

Deno.serve(routerOf(bookingsApi(kvStore(kv), secret)));
