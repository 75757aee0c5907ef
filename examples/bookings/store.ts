import type { Booking } from "./types.ts";

/** A booking as it is stored. No response describes `comment`, so none can send it. */
export interface Row extends Booking {
  comment?: string | undefined;
}

export interface Store {
  /** Adds a row and gives it. For a key that has been used, it gives the earlier row. */
  add(idempotencyKey: string, row: Row): Promise<Row>;
  get(id: string): Promise<Row | undefined>;
  list(): Promise<Row[]>;
  /** Replaces a row by what `change` makes of it, and gives the new one. */
  change(id: string, change: (row: Row) => Row): Promise<Row | undefined>;
  delete(id: string): Promise<void>;
}

/** A store for hosts without Deno KV. It forgets everything when the program ends. */
export function memoryStore(): Store {
  const rows = new Map<string, Row>();
  const byKey = new Map<string, Row>();
  return {
    add(key, row) {
      if (!byKey.has(key)) {
        byKey.set(key, row);
        rows.set(row.id, row);
      }
      return Promise.resolve(byKey.get(key)!);
    },
    get: (id) => Promise.resolve(rows.get(id)),
    list: () => Promise.resolve([...rows.values()]),
    change(id, change) {
      if (rows.has(id)) rows.set(id, change(rows.get(id)!));
      return Promise.resolve(rows.get(id));
    },
    delete: (id) => Promise.resolve(void rows.delete(id)),
  };
}
