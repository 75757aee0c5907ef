// Has Paseri's compiler write a module for each description. `prepare.ts` runs this, with an
// import map that leads to the checkout.
import { everyday } from "../workloads/everyday.ts";
import { formats } from "../workloads/formats.ts";
import { main } from "../workloads/mod.ts";
import { checkout, paseriModule, paseriSchema } from "./paseri.ts";

await paseriModule("introspect/index.ts");
const { toSource } = await import(`${checkout}paseri-compiler/src/index.ts`);

for (const workload of [...main, everyday[0], ...formats]) {
  // What it writes for GitHub's type throws on a valid payload.
  if (workload.like || workload.name === "github") continue;
  const schema = paseriSchema(workload.description);
  const source = toSource(schema.toIR(), { name: "Parser" }).replace(
    /@paseri\/paseri(\/\w+)?/g,
    `${checkout}paseri-lib/src$1/index.ts`,
  );
  await Deno.writeTextFile(`generated/paseri_${workload.name}.ts`, source);
}

// The entry points of two bundles. Without a locale, a message is only a code.
const PRODUCT = 'import { Parser } from "./paseri_product.ts";';
await Deno.writeTextFile(
  "generated/bundle_of_paseri.ts",
  `${PRODUCT}\nexport const parse = Parser.safeParse;\n`,
);
await Deno.writeTextFile(
  "generated/bundle_of_paseri_english.ts",
  `${PRODUCT}
import { en } from "${checkout}paseri-lib/src/locales/index.ts";
export function parse(input: unknown) {
  const result = Parser.safeParse(input);
  return result.ok ? result : result.messages(en);
}\n`,
);
