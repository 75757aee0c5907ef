// Runs the user's module. Node 20 cannot do that for TypeScript, nor any Node for `paths`.
import path from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { CommandError } from "./command_error.ts";
import { installLine, resolveFrom } from "./packages.ts";
import { RUNS_ON_DENO } from "./project.ts";

export type Exports = Record<string, unknown>;

/** The faults that a loader would mend. */
const NEEDS_LOADER = [
  "ERR_UNKNOWN_FILE_EXTENSION",
  "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX",
  "ERR_MODULE_NOT_FOUND",
];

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

async function withVite(file: string): Promise<Loader | undefined> {
  const url = resolveFrom(file, "vite");
  const { runnerImport } = url ? await import(url) : {} as Exports;
  const config = {
    root: path.dirname(file),
    logLevel: "silent",
    resolve: { tsconfigPaths: true },
  };
  return runnerImport &&
    (async (file) => (await runnerImport(file, config)).module);
}

let loader: Loader | undefined;

/** All files of one thread have one `tsconfig`, and so share the loader. */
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
    const { code, message } = Object(error);
    const cure = !needsNone && !loader && NEEDS_LOADER.includes(code)
      ? `If it is TypeScript or imports through paths, install a loader:${
        installLine("tsx")
      }`
      : "The command has to run that file, so mend what stops it.";
    throw new CommandError(
      `Cannot import ${name}: ${message ?? error}\n${cure}`,
    );
  }
}
