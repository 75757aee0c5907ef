// Parsing that leaves unknown keys out, beside the peers' parsing that does.
import * as sury from "sury";
import * as valibot from "valibot";
import * as zod from "zod";
import { compile } from "../mod.ts";
import { surySchema } from "./peers/sury.ts";
import { valibotSchema } from "./peers/valibot.ts";
import { zodSchema } from "./peers/zod.ts";
import { compareOnWorkloads } from "./sets.ts";
import { sink } from "./suite.ts";

await compareOnWorkloads({
  ours(description) {
    // Sury stops at the first fault, so ours does too.
    const { safeParse } = compile(description, { maxIssues: 1 });
    return (input) => (sink.result = safeParse(input)).success;
  },
  "100 issues (aside)"(description, { valid }) {
    const { safeParse } = compile(description);
    return valid
      ? undefined
      : (input) => (sink.result = safeParse(input)).success;
  },
  Sury(description) {
    const parse = sury.parseAsResult(surySchema(description));
    return (input) => (sink.result = parse(input)).success;
  },
  Zod(description) {
    const schema = zod.compile(zodSchema(description));
    return (input) => (sink.result = schema.safeParse(input)).success;
  },
  Valibot(description) {
    const schema = valibotSchema(description);
    return (input) => (sink.result = valibot.safeParse(schema, input)).success;
  },
});
