// Loads a CommonJS package from Deno's global cache.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const modules = new Map<string, { exports: unknown }>();

/** The exports of a CommonJS file that requires only its own package's files and Node's modules. */
function runCommonJs(file: string): unknown {
  if (!modules.has(file)) {
    const require = createRequire(file);
    const module = { exports: {} };
    modules.set(file, module);
    const scope = {
      module,
      exports: module.exports,
      require: (name: string): unknown =>
        name.startsWith(".")
          ? runCommonJs(require.resolve(name))
          : require(name),
      __filename: file,
      __dirname: path.dirname(file),
    };
    const code = fs.readFileSync(file, "utf8");
    new Function(...Object.keys(scope), code)(...Object.values(scope));
  }
  return modules.get(file)!.exports;
}

/** In a project with `node_modules`, Deno before 2.9 takes each cached file for an ES module. */
export function requireCached(url: string): unknown {
  const file = fileURLToPath(url);
  const isOld = /^2\.[0-8]\./.test(process.versions.deno ?? "");
  return isOld ? runCommonJs(file) : createRequire(file)(file);
}
