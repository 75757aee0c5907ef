// Runs Deno, to learn how it resolves a project's imports.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { CommandError } from "../../command_error.ts";
import { RUNS_ON_DENO } from "../../project.ts";

/** What `deno info --json` prints, as far as it is used. */
export interface Info {
  roots: string[];
  modules: Module[];
  redirects: Record<string, string>;
  npmPackages?: Record<string, Package>;
}

export interface Module {
  specifier: string;
  local?: string;
  mediaType?: string;
  npmPackage?: string;
  dependencies?: { specifier: string; code?: Link; type?: Link }[];
  typesDependency?: { dependency: Link };
}

export interface Link {
  specifier?: string;
}

export interface Package {
  name: string;
  dependencies: string[];
  localPath?: string;
}

/** The nearest folder above a path that exists. */
function folderAt(file: string): string {
  const folder = path.dirname(file);
  return fs.existsSync(folder) ? folder : folderAt(folder);
}

/** What Deno prints when it is run in the folder of `file`. */
export function askDeno(file: string, args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(
    RUNS_ON_DENO ? process.execPath : "deno",
    args,
    { cwd: folderAt(file), encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  if (status === 0) return stdout;
  const cure = error
    ? "It is in a Deno project, so run this command with Deno."
    : stderr.trim();
  throw new CommandError(`Cannot resolve the imports of ${file}. ${cure}`);
}
