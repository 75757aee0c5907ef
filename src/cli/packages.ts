// The packages that a command loads on demand. None is a dependency of the library.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { foldersAbove, RUNS_ON_DENO } from "./project.ts";

export interface Package<Api> {
  /** The names that it may be installed under. */
  names: string[];
  /** Its name and version, for Deno to fetch where the project has none. */
  fetched: string;
  /** Whether an installed version has the API that is needed. */
  suits(loaded: Partial<Api>): boolean;
}

/** The URL of a package's module, as the project of `file` has it installed. */
export function resolveFrom(file: string, name: string): string | undefined {
  // Deno would else also find a package that is only in its global cache.
  const isInstalled = [...foldersAbove(file)].some((folder) =>
    fs.existsSync(path.join(folder, "node_modules", name.split("/")[0]))
  );
  try {
    return isInstalled
      ? pathToFileURL(createRequire(path.resolve(file)).resolve(name)).href
      : undefined;
  } catch {
    return undefined;
  }
}

/** Looks beside `place`, in the current folder, and beside the library. */
function installed<Api>(wanted: Package<Api>, place: string): Api | undefined {
  const { url } = import.meta;
  const own = url.startsWith("file:") ? [fileURLToPath(url)] : [];
  for (const file of [place, "package.json", ...own]) {
    for (const name of wanted.names) {
      const found = resolveFrom(file, name);
      const loaded = found && tryRequire(found) as Partial<Api> | undefined;
      if (loaded && wanted.suits(loaded)) return loaded as Api;
    }
  }
}

/** A version that cannot be loaded this way, such as TypeScript 7, is of no use either. */
function tryRequire(url: string): unknown {
  try {
    return createRequire(url)(fileURLToPath(url));
  } catch {
    return undefined;
  }
}

/** The package as the project of the file `place` has it, or else as Deno fetches it. */
export async function findPackage<Api>(
  wanted: Package<Api>,
  place: string,
): Promise<Api | undefined> {
  const found = installed(wanted, place);
  if (found || !RUNS_ON_DENO) return found;
  // Put together here, so that no tool takes it for a dependency of the library.
  const specifier = ["npm", wanted.fetched].join(":");
  const loaded = await import(specifier).catch(() => undefined);
  return loaded && wanted.suits(loaded.default) ? loaded.default : undefined;
}

/** The command that installs a package, set apart for the end of a message. */
export function installLine(name: string): string {
  return RUNS_ON_DENO
    ? `\n\n  deno add --dev npm:${name}`
    : `\n\n  npm install --save-dev ${name}`;
}
