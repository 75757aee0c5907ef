import fs from "node:fs";
import path from "node:path";
import { spread } from "../../../plan/graph.ts";
import { CommandError } from "../../command_error.ts";
import { findPackage } from "../../packages.ts";
import { compilerPath, type Project } from "../../project.ts";
import type { ImportStyle } from "../../written/specifiers.ts";
import { guessStyle, styleOf } from "./import_style.ts";
import type {
  Config,
  Diagnostic,
  Options,
  TypeScript,
} from "./typescript_api.ts";
import { TYPESCRIPT } from "./typescript_package.ts";

/** The codes of the faults that leave a `tsconfig.json` without what it extends. */
const MISSING_BASE = [5083, 6053];

/** How the project's own compiler would read a file. */
export interface Settings {
  ts: TypeScript;
  style: ImportStyle;
  options: Options;
  /** The files that it reads whether or not they are imported. */
  files: string[];
  /** The same for Deno, as specifiers. */
  types: string[];
}

function refuse(ts: TypeScript, name: string, fault: Diagnostic): never {
  const message = ts.flattenDiagnosticMessageText(fault.messageText, " ");
  throw new CommandError(`Cannot read ${name}: ${message} Mend that first.`);
}

function readConfig(ts: TypeScript, name: string): Config {
  const config = ts.getParsedCommandLineOfConfigFile(name, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (fault) => refuse(ts, name, fault),
  })!;
  const fault = config.errors.find(({ code }) => MISSING_BASE.includes(code));
  return fault ? refuse(ts, name, fault) : config;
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
    // From version 6 on: the order of a union's members does not depend on what was read first.
    stableTypeOrdering: true,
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
    ts,
    style: styleOf(ts, config?.options),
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
    ts,
    style: "deno",
    options: { ...options, types: [], allowJs: true, customConditions },
    files: [],
    types,
  };
}

/** Reads each configuration once, and gives the files under it the same settings. */
export class Configs {
  readonly #configs = new Map<string, Config>();
  readonly #settings = new Map<unknown, Settings>();

  settingsFor(
    ts: TypeScript,
    { kind, config, workspace }: Project,
    file: string,
  ): Settings {
    const own = kind === "node" && config
      ? this.#configFor(ts, config, file)
      : undefined;
    const key = own ?? `${kind} ${config ?? path.dirname(file)}`;
    if (!this.#settings.has(key)) {
      const configs = [workspace ?? [], config ?? []].flat();
      this.#settings.set(
        key,
        kind === "deno" ? settingsOfDeno(ts, configs) : settingsOfNode(ts, own),
      );
    }
    return this.#settings.get(key)!;
  }

  /** How a file's imports are written, and the `tsconfig.json` to load it by. */
  importsOf(
    { kind, config }: Project,
    file: string,
  ): { style: ImportStyle; tsconfig: string | undefined } {
    if (kind === "deno") return { style: "deno", tsconfig: undefined };
    const ts = config && findPackage(TYPESCRIPT, file);
    if (!ts || ts instanceof CommandError) {
      return { style: guessStyle(config), tsconfig: config };
    }
    const { options } = this.#configFor(ts, config, compilerPath(file));
    return {
      style: styleOf(ts, options),
      tsconfig: options.configFilePath as string,
    };
  }

  #read(ts: TypeScript, name: string): Config {
    if (!this.#configs.has(name)) this.#configs.set(name, readConfig(ts, name));
    return this.#configs.get(name)!;
  }

  /** A `tsconfig.json` may only refer to others, of which one has the file, or files beside it. */
  #configFor(ts: TypeScript, name: string, file: string): Config {
    const root = this.#read(ts, name);
    if (root.fileNames.includes(file)) return root;
    const all = [
      ...spread(
        [root],
        ({ projectReferences = [] }) =>
          projectReferences.map((one) =>
            this.#read(ts, ts.resolveProjectReferencePath(one))
          ),
      ),
    ];
    const isBeside = (other: string): boolean =>
      path.dirname(other) === path.dirname(file);
    return all.find(({ fileNames }) => fileNames.includes(file)) ??
      all.find(({ fileNames }) => fileNames.some(isBeside)) ?? root;
  }
}
