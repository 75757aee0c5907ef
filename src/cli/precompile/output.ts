import type * as library from "../../precompiled/mod.ts";
import type { Names } from "./names.ts";

/** What all descriptions in one module share. */
export interface Output {
  names: Names;
  /** What it imports of the library. */
  imported: Set<keyof typeof library>;
}

/** A call of the library, which a bundler drops if its result is not used. */
export function call(
  module: Output,
  name: keyof typeof library,
  ...values: string[]
): string {
  module.imported.add(name);
  return `/* @__PURE__ */ ${name}(${values.join(", ")})`;
}
