import {
  bigint,
  jsonb,
  pgEnum,
  pgTable,
  serial,
  text,
  timestamp,
} from "drizzle-orm/pg-core";

export const state = pgEnum("state", ["open", "paid"]);

export const invoices = pgTable("invoices", {
  id: serial().primaryKey(),
  customer: text().notNull(),
  cents: bigint({ mode: "bigint" }).notNull(),
  state: state().notNull().default("open"),
  lines: jsonb().$type<{ sku: string }[]>(),
  dueAt: timestamp({ withTimezone: true }).notNull(),
  createdAt: timestamp().notNull().defaultNow(),
});
