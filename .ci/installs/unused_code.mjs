// Without `sideEffects: false`, a bundler must still drop all that a program does not use.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

const { buildSync } = createRequire(`${process.cwd()}/`)("esbuild");
const { name, exports } = JSON.parse(
  fs.readFileSync("package/package.json", "utf8"),
);

for (const path of Object.keys(exports)) {
  // The first two are never bundled, and the third has nothing but one class.
  if (["./cli", "./vite", "./stream"].includes(path)) continue;
  const { outputFiles: [{ text }] } = buildSync({
    stdin: { contents: `import "${name}${path.slice(1)}"`, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  assert.equal(text, "", `An import of ${path} alone leaves code in a bundle.`);
}
