// Runs the user's module. Node 20 cannot do that for TypeScript, nor any Node for `paths`.
import path from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CommandError } from "./command_error.ts";
import { installLine, resolveFrom } from "./packages.ts";
import { RUNS_ON_DENO } from "./project.ts";
import { PACKAGE } from "./written/specifiers.ts";

export type Exports = Record<string, unknown>;

/** The faults that a loader would mend. */
const NEEDS_LOADER = [
  "ERR_UNKNOWN_FILE_EXTENSION",
  "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX",
  "ERR_MODULE_NOT_FOUND",
];

/** What Deno says of a name that no import map has. */
const UNMAPPED = /not a dependency|not in import map|not prefixed with/;

const MAPPING_CURE =
  `Add that package to the project's deno.json. If it is there, run the command in that project as "deno run -A ${PACKAGE}/cli": before version 2.9.4, Deno ignores deno.json if the command starts with "jsr:".`;

type Loader = (file: string) => Promise<Exports>;

const importAsItIs: Loader = (file) => import(pathToFileURL(file).href);

/** A file of a package that is no ES module comes as one default export. */
async function withTsx(
  file: string,
  tsconfig: string | undefined,
): Promise<Loader | undefined> {
  const urls = ["tsx/esm/api", "tsx/cjs/api"].map((name) =>
    resolveFrom(file, name)
  );
  if (!urls.every(Boolean)) return undefined;
  // Its hooks for CommonJS take their configuration from nowhere else.
  if (tsconfig) process.env.TSX_TSCONFIG_PATH ??= tsconfig;
  for (const url of urls) {
    // Only its ES modules can register the hooks.
    (await import(url!.replace(/\.cjs$/, ".mjs"))).register();
  }
  return async (file) => {
    const exports = await importAsItIs(file);
    return Object(exports.default).__esModule
      ? exports.default as Exports
      : exports;
  };
}

/** The files that Vite has run, of which Node knows nothing. */
export const loadedByVite = new Set<string>();

async function withVite(file: string): Promise<Loader | undefined> {
  const url = resolveFrom(file, "vite");
  const { runnerImport } = url ? await import(url) : {} as Exports;
  const config = {
    root: path.dirname(file),
    logLevel: "silent",
    resolve: { tsconfigPaths: true },
  };
  return runnerImport && (async (file) => {
    const { module, dependencies } = await runnerImport(file, config);
    for (const one of dependencies) loadedByVite.add(path.resolve(one));
    return module;
  });
}

let loader: Loader | undefined;

/** All files of one process have one `tsconfig`, and so share the loader. */
export async function importFile(
  name: string,
  tsconfig: string | undefined,
): Promise<Exports> {
  const file = path.resolve(name);
  // What a file prints must not end up in a module or a report on standard output.
  console.log = console.info = console.debug = console.error;
  const needsNone = RUNS_ON_DENO || "Bun" in globalThis;
  if (!needsNone && (tsconfig || /\.[cm]?tsx?$/.test(file))) {
    loader ??= await withTsx(file, tsconfig) ?? await withVite(file);
  }
  try {
    return await (loader ?? importAsItIs)(file);
  } catch (error) {
    const { code, message = error, url } = Object(error);
    const cure = !needsNone && !loader && NEEDS_LOADER.includes(code)
      ? `If it is TypeScript or imports through paths, install a loader:${
        installLine("tsx")
      }`
      : RUNS_ON_DENO && UNMAPPED.test(message)
      ? MAPPING_CURE
      : "The command has to run that file, so mend what stops it.";
    const fault = new CommandError(
      `Cannot import ${name}: ${message}\n${cure}`,
    );
    if (`${url}`.startsWith("file:")) fault.inputs.push(fileURLToPath(url));
    throw fault;
  }
}
