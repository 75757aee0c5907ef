import { gzipSync } from "node:zlib";
import { deno } from "./table.ts";

/** Bundles and minifies a module. Without peers, it downloads none of them. */
export function bundle(entry: string, { peers = false } = {}): Promise<string> {
  return deno(
    "bundle",
    "--quiet",
    "--minify",
    peers ? "--config=deno.json" : "--no-config",
    entry,
  );
}

/** The bundle of one export of the package, with nothing else in it. */
export async function bundleExport(
  name: string,
  module = "mod.ts",
): Promise<string> {
  const entry = await Deno.makeTempFile({ suffix: ".ts" });
  try {
    await Deno.writeTextFile(
      entry,
      `export { ${name} } from "${import.meta.resolve(`../${module}`)}";`,
    );
    return await bundle(entry);
  } finally {
    await Deno.remove(entry);
  }
}

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}
