// Bundles a small mixed schema in each library, and prints its size and the time
// from loading it to the end of the first check. "Plain" leaves out the schema's
// boolean, tuple and variant.
import { bundle, gzippedSize } from "./bundle.ts";
import { deno, median, printTable } from "./table.ts";

interface Contender {
  name: string;
  file: string;
  size: number;
  times: number[];
}

const STARTS = 101;
const entries = {
  "Ours, precompiled": "../generated/user_guard",
  "Ours, `validator`": "ours_validator",
  "Ours, `compile`": "ours_compile",
  "typia": "../generated/typia/user",
  "Valibot": "valibot",
  "Valita": "valita",
  "Zod Mini": "zod_mini",
  "Sury": "sury",
  "TypeBox": "typebox",
  "Ajv": "ajv",
  "ArkType": "arktype",
  "Ours, `validator`, plain": "ours_plain",
  "Valibot, plain": "valibot_plain",
};

const folder = await Deno.makeTempDir();
try {
  const empty = `${folder}/empty.mjs`;
  await Deno.writeTextFile(empty, "export {};");
  const contenders: Contender[] = [];
  for (const [name, entry] of Object.entries(entries)) {
    const code = await bundle(`bundles/${entry}.ts`, { peers: true });
    const file = `${folder}/${contenders.length}.mjs`;
    await Deno.writeTextFile(file, code);
    contenders.push({
      name,
      file,
      size: gzippedSize(code),
      times: [],
    });
  }
  for (let start = 0; start < STARTS; start++) {
    for (const { file, times } of contenders) {
      times.push(
        Number(
          await deno(
            "run",
            "--no-config",
            "--no-code-cache",
            "--allow-read",
            "--allow-env",
            "first_check.ts",
            file,
            empty,
          ),
        ),
      );
    }
  }
  const ours = median(contenders[0].times);
  printTable(
    "Size and cold start of a small mixed schema",
    ["Library", "Bytes", "Cold start", "Over the first"],
    contenders.map((
      { name, size, times },
    ) => [
      name,
      size,
      `${median(times).toFixed(2)} ms`,
      (median(times) / ours).toFixed(2),
    ]),
  );
} finally {
  await Deno.remove(folder, { recursive: true });
}
