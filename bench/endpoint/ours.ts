// An endpoint with a path parameter, a header, a body and a checked response.
import * as t from "../../src/builders/mod.ts";
import { validated } from "../../src/http/mod.ts";
import { row } from "./rows.ts";

export const parts = {
  method: "PATCH",
  path: "/orders/:id",
  params: { id: t.string(t.uuid) },
  headers: { "Idempotency-Key": t.string(t.uuid) },
  json: t.pick(row, "customer", "status", "lines"),
  responses: { 200: row },
} as const;

export const endpointFor = (stored: t.Infer<typeof row>) =>
  validated(parts, ({ json, reply }) => reply(200, { ...stored, ...json }));
