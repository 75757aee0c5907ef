// The walk, beside the peers that work without code generation. Run it with
// `--v8-flags=--disallow-code-generation-from-strings`.
import * as valibot from "valibot";
import * as zod from "zod";
import { is } from "../mod.ts";
import { arkType } from "./peers/arktype.ts";
import { valibotSchema } from "./peers/valibot.ts";
import { valitaSchema } from "./peers/valita.ts";
import { zodSchema } from "./peers/zod.ts";
import { compareOnWorkloads } from "./suite.ts";

zod.config({ jitless: true });

compareOnWorkloads({
  ours: (description) => (input) => is(input, description),
  Valita(description) {
    const schema = valitaSchema(description);
    const options = { mode: "passthrough" };
    return (input) => schema.try(input, options).ok;
  },
  Valibot(description) {
    const schema = valibotSchema(description);
    return (input) => valibot.is(schema, input);
  },
  Zod(description) {
    const schema = zodSchema(description);
    return (input) => zod.validate(schema, input);
  },
  ArkType: (description) => arkType(description, true).allows,
});
