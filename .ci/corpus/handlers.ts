// Three applications' handlers, from JSON to typed data with no handwritten description.
import { schema } from "@scope/tiny-validator";
import { validated } from "@scope/tiny-validator/http";
import { type AccountId, Plan } from "./account.ts";
import { accountDescription } from "./account_description.ts";
import { newInvoiceDescription } from "./invoice_description.ts";
import type { invoices } from "./tables.ts";
import { tripsDescription } from "./trips_description.ts";

export const addInvoice = validated(
  { json: schema(newInvoiceDescription) },
  ({ json }) => {
    const row: typeof invoices.$inferInsert = json;
    return Response.json([`${row.cents + 1n}`, row.dueAt.getUTCFullYear()]);
  },
);

export const countTrips = validated(
  { json: schema(tripsDescription) },
  ({ json }) => Response.json(json.data?.[0].operator?.length),
);

export const saveAccount = validated(
  { json: schema(accountDescription) },
  ({ json }) => {
    const id: AccountId = json.id;
    const seen = json.lastSeen.get("web")?.getUTCMonth();
    return Response.json([
      id,
      json.plan === Plan.Team,
      seen,
      json.address.city,
    ]);
  },
);
