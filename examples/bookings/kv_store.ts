/// <reference lib="deno.unstable" />
import type { Row, Store } from "./store.ts";

const DAY = 24 * 60 * 60 * 1000;

/** Deno KV keeps a `Date`, a `bigint` and a `Map` as they are. */
export function kvStore(kv: Deno.Kv): Store {
  return {
    async add(idempotencyKey, row) {
      const key = ["requests", idempotencyKey];
      const { ok } = await kv.atomic()
        .check({ key, versionstamp: null })
        .set(key, row, { expireIn: DAY })
        .set(["bookings", row.id], row)
        .commit();
      return ok ? row : (await kv.get<Row>(key)).value!;
    },
    get: async (id) => (await kv.get<Row>(["bookings", id])).value ?? undefined,
    list: () =>
      Array.fromAsync(
        kv.list<Row>({ prefix: ["bookings"] }),
        ({ value }) => value,
      ),
    async change(id, change) {
      // If another request changes the row in between, this starts again.
      while (true) {
        const entry = await kv.get<Row>(["bookings", id]);
        if (!entry.value) return undefined;
        const row = change(entry.value);
        const { ok } = await kv.atomic().check(entry).set(entry.key, row)
          .commit();
        if (ok) return row;
      }
    },
    delete: (id) => kv.delete(["bookings", id]),
  };
}
