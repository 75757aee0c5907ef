// The generated guard, beside the peers that generate code. "split" gives each
// large object a function of its own; a peer's better mode is the one that counts.
import { Ajv } from "ajv";
import * as sury from "sury";
import { Compile } from "typebox/schema";
import * as zod from "zod";
import { compile } from "../mod.ts";
import { arkType } from "./peers/arktype.ts";
import { isOrders } from "./peers/hand_written.ts";
import { jsonSchema } from "./peers/json_schema.ts";
import { surySchema } from "./peers/sury.ts";
import { zodSchema } from "./peers/zod.ts";
import { compareOnWorkloads, type Contender } from "./suite.ts";
import { orders } from "./workloads/orders.ts";

const contenders: Record<string, Contender> = {
  ours: (description) => compile(description).is,
  ArkType: (description) => arkType(description, false).allows,
  "by hand": (description) => description === orders ? isOrders : undefined,
};

for (const split of [false, true]) {
  const mode = split ? " (split)" : "";
  contenders[`TypeBox${mode}`] = (description) => {
    const validator = Compile(jsonSchema(description, split));
    return (input) => validator.Check(input);
  };
  contenders[`Ajv${mode}`] = (description) =>
    new Ajv({
      strict: false,
      discriminator: true,
      inlineRefs: false,
      messages: false,
    })
      .compile(jsonSchema(description, split));
  contenders[`Sury${mode}`] = (description) =>
    sury.isInput(surySchema(description, split));
  contenders[`Zod${mode}`] = (description) => {
    const schema = zod.compile(zodSchema(description, split));
    return (input) => zod.validate(schema, input);
  };
}

compareOnWorkloads(contenders);
