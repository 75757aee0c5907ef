import fs from "node:fs";
import path from "node:path";
import { Failure } from "../../failure.ts";
import type { Project } from "../../project.ts";
import type {
  Config,
  Diagnostic,
  Options,
  TypeScript,
} from "./typescript_api.ts";

/** The codes of the faults that leave a `tsconfig.json` without what it extends. */
const MISSING_BASE = [5083, 6053];

/** How the project's own compiler would read a file. */
export interface Settings {
  options: Options;
  /** The files that it reads whether or not they are imported. */
  files: string[];
  /** The same for Deno, as specifiers. */
  types: string[];
}

function refuse(ts: TypeScript, name: string, fault: Diagnostic): never {
  const message = ts.flattenDiagnosticMessageText(fault.messageText, " ");
  throw new Failure(`Cannot read ${name}: ${message} Mend that first.`);
}

function readConfig(ts: TypeScript, name: string): Config {
  const config = ts.getParsedCommandLineOfConfigFile(name, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (fault) => refuse(ts, name, fault),
  })!;
  const fault = config.errors.find(({ code }) => MISSING_BASE.includes(code));
  return fault ? refuse(ts, name, fault) : config;
}

/** A `tsconfig.json` may only refer to others, of which one holds the file. */
function configFor(ts: TypeScript, name: string, file: string): Config {
  const config = readConfig(ts, name);
  if (config.fileNames.includes(file)) return config;
  return (config.projectReferences ?? [])
    .map((reference) =>
      readConfig(ts, ts.resolveProjectReferencePath(reference))
    )
    .find(({ fileNames }) => fileNames.includes(file)) ?? config;
}

/** A value that only a later compiler knows has been read as `undefined`. */
function withDefaults(ts: TypeScript, given: Options, lib: string[]): Options {
  const own = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
  const bundler = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  return {
    target: ts.ScriptTarget.ESNext,
    resolveJsonModule: true,
    ...own.module === undefined && own.moduleResolution === undefined &&
      bundler,
    ...own,
    lib: ["lib.esnext.d.ts", ...(own.lib as string[] ?? lib).filter(Boolean)],
    noLib: false,
    // Without this the checker would drop every `null` and `undefined`.
    strictNullChecks: true,
    allowImportingTsExtensions: true,
    noEmit: true,
  };
}

function settingsOfNode(ts: TypeScript, config: Config | undefined): Settings {
  // Version 5 takes every package in `@types` unless it is told otherwise.
  const all = parseInt(ts.version) > 5 && { types: ["*"] };
  return {
    options: withDefaults(ts, { ...all, ...config?.options }, ["lib.dom.d.ts"]),
    files: config?.fileNames ?? [],
    types: [],
  };
}

/** What a `deno.json`, or else the `tsconfig.json` beside it, has for the compiler. */
function optionsIn(ts: TypeScript, name: string): Options {
  const { config, error } = ts.readConfigFile(name, ts.sys.readFile);
  if (error) refuse(ts, name, error);
  const folder = path.dirname(name);
  const beside = path.join(folder, "tsconfig.json");
  const options = !config?.compilerOptions && fs.existsSync(beside)
    ? readConfig(ts, beside).options
    : ts.convertCompilerOptionsFromJson(config?.compilerOptions ?? {}, folder)
      .options;
  const types = (options.types as string[] | undefined)?.map((specifier) =>
    specifier.startsWith(".") ? path.resolve(folder, specifier) : specifier
  );
  return { ...options, ...types && { types } };
}

/** A member of a workspace has the options of its root, and then its own. */
function settingsOfDeno(ts: TypeScript, configs: string[]): Settings {
  const { types = [], module: _, moduleResolution: __, ...own } = Object.assign(
    {},
    ...configs.map((name) => optionsIn(ts, name)),
  );
  const options = withDefaults(ts, own, []);
  const customConditions = ["deno", "node"];
  return {
    options: { ...options, types: [], allowJs: true, customConditions },
    files: [],
    types,
  };
}

export function settingsFor(
  ts: TypeScript,
  { kind, config, workspace }: Project,
  file: string,
): Settings {
  return kind === "deno"
    ? settingsOfDeno(ts, [workspace ?? [], config ?? []].flat())
    : settingsOfNode(ts, config ? configFor(ts, config, file) : undefined);
}
