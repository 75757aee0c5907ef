// Asks Deno how it resolves a project's imports.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { askDeno, NO_PROJECT, runDeno } from "../../deno.ts";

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
  /** Why it cannot be loaded. */
  error?: string;
  mediaType?: string;
  npmPackage?: string;
  dependencies?: { specifier: string; code?: Link; type?: Link }[];
  typesDependency?: { dependency: Link };
}

export interface Link {
  specifier?: string;
  /** Why it leads nowhere. */
  error?: string;
}

export interface Package {
  name: string;
  version: string;
  registryUrl: string;
  dependencies: string[];
  localPath?: string;
}

/** The folder in which Deno keeps npm packages. */
let npmCache: string | undefined;

/** Older versions of Deno do not say where a package is. */
function cachedPathOf({ name, version, registryUrl }: Package): string {
  npmCache ??= JSON.parse(
    runDeno(".", ["info", "--json", "--no-config"], "find Deno's cache"),
  ).npmCache as string;
  const { host, pathname } = new URL(registryUrl);
  return path.join(npmCache, host.replace(":", "_"), pathname, name, version);
}

/** The modules that a specifier leads to: in the project of `place`, or else in none. */
export function infoOf(
  specifier: string,
  place: string,
  { inProject = true } = {},
): Info {
  const args = ["info", "--json", specifier];
  const info: Info = JSON.parse(
    inProject
      ? askDeno(place, args)
      : runDeno(place, [...args, ...NO_PROJECT], `download ${specifier}`),
  );
  for (const one of Object.values(info.npmPackages ?? {})) {
    one.localPath ??= cachedPathOf(one);
  }
  return info;
}

/** The paths of those modules that are files of the user's, or would be if they existed. */
export function filesAmong(modules: Iterable<Module>): string[] {
  return [...modules].filter(({ specifier }) => specifier.startsWith("file:"))
    .map(({ specifier }) => fileURLToPath(specifier));
}
