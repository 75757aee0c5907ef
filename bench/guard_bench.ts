// The generated guard, beside the peers that generate code. "split" gives each
// large object a function of its own; a peer's better mode is the one that counts.
import { Ajv } from "ajv";
import formats from "ajv-formats";
import * as sury from "sury";
import { Compile } from "typebox/schema";
import * as valibot from "valibot";
import * as zod from "zod";
import { compile } from "../mod.ts";
import { precompiled, typia } from "./peers/ahead_of_time.ts";
import { arkType } from "./peers/arktype.ts";
import { isOrders } from "./peers/hand_written.ts";
import { jsonSchema } from "./peers/json_schema.ts";
import { surySchema } from "./peers/sury.ts";
import { valibotSchema } from "./peers/valibot.ts";
import { zodSchema } from "./peers/zod.ts";
import { compareOnWorkloads } from "./sets.ts";
import { type Contender, peer } from "./suite.ts";
import { orders } from "./workloads/orders.ts";

function ajvGuard(schema: object): (input: unknown) => boolean {
  const ajv = new Ajv({
    strict: false,
    discriminator: true,
    inlineRefs: false,
    messages: false,
    multipleOfPrecision: 6,
  });
  return formats.default(ajv, {
    mode: "fast",
    formats: ["uuid", "email", "uri", "date-time"],
  }).compile(schema);
}

function zodGuard(schema: zod.ZodType): (input: unknown) => boolean {
  const compiled = zod.compile(schema);
  return (input) => zod.validate(compiled, input);
}

const ours: Contender = (description) => compile(description).is;

function onPlainSchemas(): Record<string, Contender> {
  const contenders: Record<string, Contender> = {
    ours,
    "precompiled (aside)": precompiled,
    "by hand (aside)": (description) =>
      description === orders ? isOrders : undefined,
    typia,
    ArkType: peer(
      (description) => arkType(description, false),
      (type) => type.allows,
    ),
  };
  for (const split of [false, true]) {
    const mode = split ? " (split)" : "";
    const asJsonSchema = (description: unknown) =>
      jsonSchema(description, split);
    contenders[`Ajv${mode}`] = peer(asJsonSchema, ajvGuard);
    contenders[`Zod${mode}`] = peer(
      (description) => zodSchema(description, split),
      zodGuard,
    );
    contenders[`Sury${mode}`] = peer(
      (description) => surySchema(description, split),
      (schema) => sury.isInput(schema),
    );
    contenders[`TypeBox${mode}`] = peer(asJsonSchema, (schema) => {
      const validator = Compile(schema);
      return (input) => validator.Check(input);
    });
  }
  return contenders;
}

/** typia takes the published types, and these three the rules. */
function onRealSchemas(): Record<string, Contender> {
  const onRecords =
    (contender: Contender): Contender => (description, workload) =>
      workload.name === "records"
        ? contender(description, workload)
        : undefined;
  return {
    ours,
    typia,
    Ajv: onRecords(peer(jsonSchema, ajvGuard)),
    Zod: onRecords(peer(zodSchema, zodGuard)),
    Valibot: onRecords(
      peer(valibotSchema, (schema) => (input) => valibot.is(schema, input)),
    ),
  };
}

await compareOnWorkloads(
  Deno.args[0] === "real" ? onRealSchemas() : onPlainSchemas(),
);
