import { CommandError } from "../../command_error.ts";
import { findPackage, installLine, type Package } from "../../packages.ts";
import type { TypeScript } from "./typescript_api.ts";

/** TypeScript 7 has another API. This package keeps the classic one beside it. */
const CLASSIC = "@typescript/typescript6";

const TYPESCRIPT: Package<TypeScript> = {
  names: ["typescript", CLASSIC],
  fetched: "typescript@6.0.3",
  suits: ({ createProgram, version }) =>
    typeof createProgram === "function" && parseInt(version!) >= 5,
};

/** The TypeScript of the project that `place` is in, or else one that Deno fetches. */
export function findTypeScript(place: string): Promise<TypeScript | undefined> {
  return findPackage(TYPESCRIPT, place);
}

/** The same, or a failure that says how to get one. */
export async function loadTypeScript(
  place: string,
  file: string,
): Promise<TypeScript> {
  const found = await findTypeScript(place);
  if (found) return found;
  throw new CommandError(
    `Cannot describe ${file}: that takes the API of TypeScript 5 or 6, and neither is installed. This leaves your own compiler as it is:${
      installLine(CLASSIC)
    }`,
  );
}
