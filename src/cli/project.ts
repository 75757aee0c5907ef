import fs from "node:fs";
import path from "node:path";
import { CommandError } from "./command_error.ts";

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

const DENO_CONFIGS = ["deno.json", "deno.jsonc"];

const WORKSPACE = /^(?![ \t]*\/\/).*"workspace"\s*:\s*[[{]/m;

const LOCKFILE =
  /^(?![ \t]*\/\/).*"lock"\s*:\s*(?:\{[^}]*"path"\s*:\s*)?"(.+?)"/m;

function firstIn(folder: string, names: string[]): string | undefined {
  return names.map((name) => path.join(folder, name)).find((file) =>
    fs.existsSync(file)
  );
}

export function* foldersAbove(file: string): Generator<string> {
  for (let at = path.resolve(file); at !== path.dirname(at);) {
    yield at = path.dirname(at);
  }
}

/** The nearest folder above a path that exists. */
export function nearestFolder(file: string): string {
  return [...foldersAbove(file)].find((folder) =>
    fs.existsSync(folder + path.sep)
  )!;
}

/** The lockfile that Deno would use for a file, if there is one. */
export function lockfileOf(file: string): string | undefined {
  for (const folder of foldersAbove(file)) {
    const config = firstIn(folder, DENO_CONFIGS);
    const named = config && LOCKFILE.exec(fs.readFileSync(config, "utf8"))?.[1];
    const lockfile = path.resolve(folder, named ?? "deno.lock");
    if (fs.existsSync(lockfile)) return lockfile;
    if (config && config === rootConfigOf(file)) return undefined;
  }
}

function rootConfigOf(file: string): string | undefined {
  const { workspace, config } = projectOf(file);
  return workspace ?? config;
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

/** A path as the compiler spells it. */
export function compilerPath(file: string): string {
  return path.resolve(file).replaceAll(path.sep, "/");
}

/** What differs once a file has been saved again. */
export function stampOf(file: string): string {
  // The path may lead through a file, as one that the compiler has only tried.
  const stats = fs.existsSync(file)
    ? fs.statSync(file, { throwIfNoEntry: false })
    : undefined;
  return `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
}

export function checkIsFile(file: string): void {
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  throw new CommandError(
    `Cannot read ${file}: there is no such file. Give the path of a module.`,
  );
}
