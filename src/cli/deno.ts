// Runs Deno for a project, without ever changing the project's lockfile.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { CommandError } from "./command_error.ts";
import { lockfileOf, nearestFolder, RUNS_ON_DENO } from "./project.ts";
import { withTemporaryFolder } from "./temporary.ts";

/** With these flags, Deno fetches a package into its global cache and ignores the project. */
export const NO_PROJECT = [
  "--no-config",
  "--no-lock",
  "--node-modules-dir=none",
];

/**
 * Flags that give Deno a copy of the lockfile, which is put into `folder`. The project's
 * pinned versions then hold, and it does not matter whether its lockfile is frozen.
 */
export function lockFlags(file: string, folder: string): string[] {
  const lockfile = lockfileOf(file);
  if (!lockfile) return ["--no-lock"];
  const copy = path.join(folder, "deno.lock");
  fs.writeFileSync(copy, fs.readFileSync(lockfile));
  return [`--lock=${copy}`, "--frozen=false"];
}

/** What Deno prints when it runs in the folder of `file`. If it fails, that is "Cannot `action`". */
export function runDeno(file: string, args: string[], action: string): string {
  const { error, status, stdout, stderr } = spawnSync(
    RUNS_ON_DENO ? process.execPath : "deno",
    args,
    {
      cwd: nearestFolder(file),
      env: { ...process.env, RUST_BACKTRACE: "0" },
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    },
  );
  if (status === 0) return stdout;
  const cause = error && !RUNS_ON_DENO
    ? "It is in a Deno project, so run this command with Deno."
    : error?.message ?? stderr.trim();
  throw new CommandError(`Cannot ${action}. ${cause}`);
}

/** What a command of Deno prints under the configuration that `file` has. */
export function askDeno(file: string, [command, ...args]: string[]): string {
  return withTemporaryFolder((folder) =>
    runDeno(
      file,
      [command, "--quiet", ...lockFlags(file, folder), ...args],
      `resolve the imports of ${file}`,
    )
  );
}
