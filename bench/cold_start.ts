// Bundles a small mixed schema in each library, and prints its size and the time
// from loading it to the end of the first check. "Plain" leaves out the schema's
// boolean, tuple and variant.
import { printStarts } from "./starts.ts";

const STARTS = 101;

await printStarts("Size and cold start of a small mixed schema", STARTS, {
  "Ours, precompiled": "generated/user_guard.ts",
  "Ours, `validator`": "bundles/ours_validator.ts",
  "Ours, `compile`": "bundles/ours_compile.ts",
  "typia": "generated/typia/user.ts",
  "Valibot": "bundles/valibot.ts",
  "Valita": "bundles/valita.ts",
  "Zod Mini": "bundles/zod_mini.ts",
  "Sury": "bundles/sury.ts",
  "TypeBox": "bundles/typebox.ts",
  "Ajv": "bundles/ajv.ts",
  "ArkType": "bundles/arktype.ts",
  "Ours, `validator`, plain": "bundles/ours_plain.ts",
  "Valibot, plain": "bundles/valibot_plain.ts",
});
