// Writes the npm tarball: what `deno pack` makes, with the command and the manual.
//
//   deno task pack [--output FILE] [--allow-dirty]
import fs from "node:fs";
import { execFileSync } from "node:child_process";
import { parseArgs } from "node:util";
import config from "../deno.json" with { type: "json" };

const BIN = `#!/usr/bin/env node
import { main } from "./src/cli/mod.js";

process.exit(await main(process.argv.slice(2)));
`;

const { values: options } = parseArgs({
  args: Deno.args,
  options: {
    "output": {
      type: "string",
      default: `${
        config.name.slice(1).replace("/", "-")
      }-${config.version}.tgz`,
    },
    "allow-dirty": { type: "boolean" },
  },
});

const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { stdio: "inherit" });

const folder = await Deno.makeTempDir();
try {
  const dirty = options["allow-dirty"] ? ["--allow-dirty"] : [];
  const plain = `${folder}/plain.tgz`;
  run(
    Deno.execPath(),
    "pack",
    "--quiet",
    "--no-source-maps",
    ...dirty,
    "--output",
    plain,
  );
  run("tar", "-xzf", plain, "-C", folder);

  const root = `${folder}/package`;
  // The resolution `node10` reads no `exports`.
  const subpaths = Object.entries(config.exports).slice(1)
    .map(([name, file]) => [name.slice(2), [file.replace(/ts$/, "d.ts")]]);
  const manifest = {
    ...JSON.parse(fs.readFileSync(`${root}/package.json`, "utf8")),
    typesVersions: { "*": Object.fromEntries(subpaths) },
    sideEffects: false,
    bin: { "tiny-validator": "./bin.js" },
  };
  fs.writeFileSync(`${root}/package.json`, JSON.stringify(manifest, null, 2));
  fs.writeFileSync(`${root}/bin.js`, BIN, { mode: 0o755 });
  fs.cpSync("docs", `${root}/docs`, { recursive: true });
  run("tar", "-czf", options.output, "-C", folder, "package");
  console.log(options.output);
} finally {
  await Deno.remove(folder, { recursive: true });
}
