import type * as library from "../../precompiled/mod.ts";
import type { Names } from "./names.ts";

/** The name of something that a module may import. */
export type LibraryName = keyof typeof library;

/** What all descriptions in one module share. */
export interface Output {
  names: Names;
  /** What it imports of the library. */
  imported: Set<LibraryName>;
  types: Set<"GlobalClass" | "PrecompileAgainIfThisFails">;
}

/** Has the module import something of the library, and gives its name. */
export function use(module: Output, name: LibraryName): string {
  module.imported.add(name);
  return name;
}

/** A call of the library, which a bundler drops if its result is not used. */
export function call(
  module: Output,
  name: LibraryName,
  ...values: string[]
): string {
  return `/* @__PURE__ */ ${use(module, name)}(${values.join(", ")})`;
}
