// The peers that work without code generation, each in its fastest mode.
import * as valibot from "valibot";
import * as zod from "zod";
import { type Contender, peer } from "../suite.ts";
import { arkType } from "./arktype.ts";
import { valibotSchema } from "./valibot.ts";
import { valitaSchema } from "./valita.ts";
import { zodSchema } from "./zod.ts";

zod.config({ jitless: true });

const PASSTHROUGH = { mode: "passthrough" };

export const walkingPeers: Record<string, Contender> = {
  Valita: peer(
    valitaSchema,
    (schema) => (input) => schema.try(input, PASSTHROUGH).ok,
  ),
  Valibot: peer(
    valibotSchema,
    (schema) => (input) => valibot.is(schema, input),
  ),
  Zod: peer(zodSchema, (schema) => (input) => zod.validate(schema, input)),
  ArkType: peer(
    (description) => arkType(description, true),
    (type) => type.allows,
  ),
};
