// Small programs that call `safeParse`, and the same with peers.
import { bundle, gzippedSize } from "./bundle.ts";
import { checkout } from "./peers/paseri.ts";

export const PROGRAMS = {
  "log-in": {
    "Ours, precompiled `safeParse`": "generated/log_in_alone.ts",
    "Ours, precompiled schema": "generated/log_in_parse.ts",
    "Ours, `schema`": "bundles/parse/ours_log_in.ts",
    "Ours, `compile`": "bundles/parse/ours_compiled_log_in.ts",
    "Valibot": "bundles/parse/valibot_log_in.ts",
    "Zod Mini": "bundles/parse/zod_mini_log_in.ts",
    "Zod Mini, in English": "bundles/parse/zod_mini_english_log_in.ts",
    "Sury": "bundles/parse/sury_log_in.ts",
    "Zod, compiled": "bundles/parse/zod_log_in.ts",
  },
  "five plain fields": {
    "Ours, precompiled `safeParse`": "generated/plain_alone.ts",
    "Ours, precompiled schema": "generated/plain_parse.ts",
    "Valibot": "bundles/parse/valibot_plain.ts",
  },
  "a product": {
    "Ours, precompiled `safeParse`": "generated/product_alone.ts",
    "Ours, precompiled schema": "generated/product_parse.ts",
    "Valibot": "bundles/parse/valibot_product.ts",
    ...checkout && {
      "Paseri, compiled": "generated/bundle_of_paseri.ts",
      "Paseri, compiled, in English": "generated/bundle_of_paseri_english.ts",
    },
  },
  "an endpoint": {
    "Ours": "endpoint/ours.ts",
    "Ours, `compile`": "endpoint/ours_compiled.ts",
    "Hono and Zod": "endpoint/hono_zod.ts",
  },
};

/** A program's bytes with each library, minified and gzipped. */
export async function sizesOf(
  program: keyof typeof PROGRAMS,
): Promise<[library: string, bytes: number][]> {
  const sizes: [string, number][] = [];
  for (const [library, entry] of Object.entries(PROGRAMS[program])) {
    sizes.push([library, gzippedSize(await bundle(entry, { peers: true }))]);
  }
  return sizes;
}
