import type { Package } from "../../packages.ts";
import type { TypeScript } from "./typescript_api.ts";

export const TYPESCRIPT: Package<TypeScript> = {
  // TypeScript 7 has another API. The second package keeps the classic one beside it.
  names: ["typescript", "@typescript/typescript6"],
  fetched: "typescript@6.0.3",
  missing:
    "Cannot read types: that takes TypeScript 5 or 6, and neither is installed. The package below leaves your own compiler as it is.",
  suits: ({ createProgram, version }) =>
    typeof createProgram === "function" && parseInt(version!) >= 5,
};
