// The same endpoint, with generated code for the body and the response.
import * as t from "../../src/builders/mod.ts";
import { validated } from "../../src/http/mod.ts";
import { parts } from "./ours.ts";
import { row } from "./rows.ts";

export const endpointFor = (stored: t.Infer<typeof row>) =>
  validated(
    {
      ...parts,
      json: t.compile(parts.json),
      responses: { 200: t.compile(t.asJson(row)) },
    },
    ({ json, reply }) => reply(200, { ...stored, ...json }),
  );
