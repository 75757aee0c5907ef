// In a project with a `node_modules` folder, Deno 2.5 takes each file of its own global cache for
// an ES module. This runs such a file as what it is.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const modules = new Map<string, { exports: unknown }>();

/** The exports of a CommonJS file that requires only its own package's files and Node's modules. */
export function runCommonJs(file: string): unknown {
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
