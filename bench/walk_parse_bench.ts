// The parser that walks, beside the peers that work without code generation. Run it
// with `--v8-flags=--disallow-code-generation-from-strings`.
import * as zod from "zod";
import { schema } from "../mod.ts";
import { oursBy, Paseri, Valibot, Valita, zodBy } from "./peers/parsers.ts";
import { compareOnWorkloads } from "./sets.ts";

zod.config({ jitless: true });

await compareOnWorkloads({
  ours: oursBy(schema),
  Valita,
  Valibot,
  Paseri,
  Zod: zodBy((schema) => schema),
});
