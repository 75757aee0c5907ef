import { createRequire } from "node:module";
import path from "node:path";
import { Failure } from "../../failure.ts";
import { RUNS_ON_DENO } from "../../project.ts";
import type { TypeScript } from "./typescript_api.ts";

/** The version that Deno is asked for where the project has none. */
const VERSION = "6.0.3";

/** TypeScript 7 has another API. This package keeps the classic one beside it. */
const CLASSIC = "@typescript/typescript6";

function hasClassicApi(loaded: Partial<TypeScript>): loaded is TypeScript {
  return typeof loaded.createProgram === "function" &&
    parseInt(loaded.version!) >= 5;
}

function installed(file: string): TypeScript | undefined {
  const own = import.meta.url.startsWith("file:") ? [import.meta.url] : [];
  for (
    const from of [path.resolve(file), path.resolve("package.json"), ...own]
  ) {
    for (const name of ["typescript", CLASSIC]) {
      try {
        const loaded = createRequire(from)(name);
        if (hasClassicApi(loaded)) return loaded;
      } catch {
        // It is not installed there, or it is version 7.
      }
    }
  }
}

/** The TypeScript of the project that `place` is in, or else one that Deno fetches. */
export async function findTypeScript(
  place: string,
): Promise<TypeScript | undefined> {
  const found = installed(place);
  if (found || !RUNS_ON_DENO) return found;
  // Put together here, so that no tool takes it for a dependency of the library.
  const specifier = ["npm:typescript", VERSION].join("@");
  const loaded = await import(specifier).catch(() => undefined);
  return loaded && hasClassicApi(loaded.default) ? loaded.default : undefined;
}

/** The same, or a failure that says how to get one. */
export async function loadTypeScript(
  place: string,
  file: string,
): Promise<TypeScript> {
  const found = await findTypeScript(place);
  if (found) return found;
  const install = RUNS_ON_DENO
    ? `deno add --dev npm:${CLASSIC}`
    : `npm install --save-dev ${CLASSIC}`;
  throw new Failure(
    `Cannot describe ${file}: that takes the API of TypeScript 5 or 6, and neither is installed. This leaves your own compiler as it is:\n\n  ${install}`,
  );
}
