import fs from "node:fs";
import path from "node:path";
import { Failure } from "./failure.ts";

/** The project that a file belongs to. */
export interface Project {
  /** Whose rules its imports follow. */
  kind: "deno" | "node";
  /** Its `deno.json` or `tsconfig.json`, if it has one. */
  config: string | undefined;
  /** The `deno.json` of the workspace that it is a member of. */
  workspace?: string | undefined;
}

export const RUNS_ON_DENO: boolean = "Deno" in globalThis;

/** The options under which a compiler takes `.ts` in an import, outside a comment. */
const TS_IMPORTS =
  /^(?![ \t]*\/\/).*"(allowImportingTs|rewriteRelativeImport)Extensions"\s*:\s*true/m;

const DENO_CONFIGS = ["deno.json", "deno.jsonc"];

const WORKSPACE = /^(?![ \t]*\/\/).*"workspace"\s*:\s*[[{]/m;

/** What a URL would not take as a part of a file's name. */
const URL_SYNTAX = /[#?%]/g;

function firstIn(folder: string, names: string[]): string | undefined {
  return names.map((name) => path.join(folder, name)).find((file) =>
    fs.existsSync(file)
  );
}

function* foldersAbove(file: string): Generator<string> {
  for (let at = path.resolve(file); at !== path.dirname(at);) {
    yield at = path.dirname(at);
  }
}

/** The nearest configuration decides. Where that does not, the runtime does. */
export function projectOf(file: string): Project {
  const folders = [...foldersAbove(file)];
  const nearest = (...names: string[]): string | undefined =>
    folders.map((folder) => firstIn(folder, names)).find((found) => found);
  const deno = nearest(...DENO_CONFIGS);
  const node = nearest("tsconfig.json", "package.json");
  const depthOf = (config: string | undefined): number =>
    config ? path.dirname(config).length : -1;
  const workspace = folders.map((folder) => firstIn(folder, DENO_CONFIGS))
    .find((name) => name && WORKSPACE.test(fs.readFileSync(name, "utf8")));
  // A member of a workspace may have nothing but a `package.json`.
  const isDeno = depthOf(deno) > depthOf(node) ||
    RUNS_ON_DENO && (depthOf(deno) === depthOf(node) || !!workspace);
  return isDeno
    ? { kind: "deno", config: deno, workspace }
    : { kind: "node", config: nearest("tsconfig.json") };
}

/** A specifier for an import of types. Deno reads it as a URL, and a compiler as a path. */
export function forTypes(specifier: string, { kind }: Project): string {
  return kind === "deno" && specifier.startsWith(".")
    ? specifier.replace(URL_SYNTAX, encodeURIComponent)
    : specifier;
}

/**
 * A specifier for an import that stays when the file is compiled. Node's compilers
 * want the name of the compiled file, unless they are told otherwise.
 */
export function forValues(specifier: string, project: Project): string {
  const { kind, config } = project;
  const keepsTs = kind === "deno" ||
    (config ? TS_IMPORTS.test(fs.readFileSync(config, "utf8")) : RUNS_ON_DENO);
  if (!specifier.startsWith(".")) return specifier;
  if (kind === "node" && specifier.match(URL_SYNTAX)) {
    throw new Failure(
      `Cannot import a value from ${specifier}: Node and TypeScript read a #, a ? or a % in it differently. Rename the file.`,
    );
  }
  const extension = keepsTs ? /\.d\.([cm]?)ts$/ : /(?:\.d)?\.([cm]?)tsx?$/;
  return forTypes(specifier, project).replace(extension, ".$1js");
}

export function checkIsFile(file: string): void {
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  throw new Failure(
    `Cannot read ${file}: there is no such file. Give the path of a module.`,
  );
}
