// The packages that a command loads on demand. None is a dependency of the library.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CommandError, firstLineOf } from "./command_error.ts";
import { requireCached } from "./common_js.ts";
import { NO_PROJECT, runDeno } from "./deno.ts";
import { foldersAbove, RUNS_ON_DENO } from "./project.ts";

export interface Package<Api> {
  /** The names that it may be installed under. The last is the one to install. */
  names: string[];
  /** What to say if it is not installed. */
  missing: string;
  /** Its name and version, for Deno to fetch where the project has none. */
  fetched: string;
  /** Whether an installed version has the API that is needed. */
  suits(loaded: Partial<Api>): boolean;
}

/** Whether the project of `file` has a package in a `node_modules`. */
export function isInstalled(file: string, name: string): boolean {
  return [...foldersAbove(file)].some((folder) =>
    fs.existsSync(path.join(folder, "node_modules", name))
  );
}

/** The URL of a package's module, as the project of `file` has it installed. */
export function resolveFrom(file: string, name: string): string | undefined {
  // Deno would else also find a package that is only in its global cache.
  if (!isInstalled(file, name.split("/")[0])) return undefined;
  try {
    return pathToFileURL(createRequire(path.resolve(file)).resolve(name)).href;
  } catch {
    return undefined;
  }
}

/** The URL of each installed copy: beside `place`, in the current folder, and beside the library. */
function installedCopies(names: string[], place: string): string[] {
  const { url } = import.meta;
  const own = url.startsWith("file:") ? [fileURLToPath(url)] : [];
  const urls = [place, "package.json", ...own].flatMap((file) =>
    names.flatMap((name) => resolveFrom(file, name) ?? [])
  );
  return [...new Set(urls)];
}

/** The package at a URL, or else why it is of no use. */
function load<Api>(wanted: Package<Api>, url: string): Api | string {
  try {
    const loaded = createRequire(url)(fileURLToPath(url));
    return wanted.suits(loaded) ? loaded : "is another version.";
  } catch (error) {
    return `does not load: ${firstLineOf(error)}`;
  }
}

/** By name and version, the URL of each package that Deno has fetched. */
const fetchedUrls = new Map<string, string>();

/** Another process fetches the package. An import here would add it to the user's lockfile. */
function fetchWithDeno(name: string, place: string): string {
  if (!fetchedUrls.has(name)) {
    const specifier = JSON.stringify(`npm:${name}`);
    // Deno downloads what the function would import, although it is never called.
    const code =
      `() => import(${specifier}); console.log(import.meta.resolve(${specifier}));`;
    const args = ["eval", "--quiet", ...NO_PROJECT, code];
    fetchedUrls.set(name, runDeno(place, args, `download ${name}`).trim());
  }
  return fetchedUrls.get(name)!;
}

/**
 * The package as the project of the file `place` has it, or else as Deno fetches it. If it
 * is missing, the error says so, and why each installed copy is of no use.
 */
export function findPackage<Api>(
  wanted: Package<Api>,
  place: string,
): Api | CommandError {
  const causes = [];
  for (const url of installedCopies(wanted.names, place)) {
    const loaded = load(wanted, url);
    if (typeof loaded !== "string") return loaded;
    causes.push(`${path.relative(".", fileURLToPath(url))} ${loaded}`);
  }
  if (RUNS_ON_DENO) {
    return requireCached(fetchWithDeno(wanted.fetched, place)) as Api;
  }
  return new CommandError(
    [wanted.missing, ...causes].join("\n") + installLine(wanted.names.at(-1)!),
  );
}

/** The same, for a command that cannot do without the package. */
export function loadPackage<Api>(wanted: Package<Api>, place: string): Api {
  const found = findPackage(wanted, place);
  if (found instanceof CommandError) throw found;
  return found;
}

/** The command that installs a package, set apart for the end of a message. */
export function installLine(name: string): string {
  return RUNS_ON_DENO
    ? `\n\n  deno add --dev npm:${name}`
    : `\n\n  npm install --save-dev ${name}`;
}
