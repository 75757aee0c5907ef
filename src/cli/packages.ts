// The packages that a command loads on demand. None is a dependency of the library.
import { createRequire } from "node:module";
import path from "node:path";
import { RUNS_ON_DENO } from "./project.ts";

export interface Package<Api> {
  /** The names that it may be installed under. */
  names: string[];
  /** Its name and version, for Deno to fetch where the project has none. */
  fetched: string;
  /** Whether an installed version has the API that is needed. */
  suits(loaded: Partial<Api>): boolean;
}

function installed<Api>(wanted: Package<Api>, place: string): Api | undefined {
  const own = import.meta.url.startsWith("file:") ? [import.meta.url] : [];
  for (
    const from of [path.resolve(place), path.resolve("package.json"), ...own]
  ) {
    for (const name of wanted.names) {
      try {
        const loaded = createRequire(from)(name);
        if (wanted.suits(loaded)) return loaded;
      } catch {
        // It is not installed there.
      }
    }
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
