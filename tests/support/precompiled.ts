import vm from "node:vm";
import { type Schema, schema, type SchemaOptions } from "../../mod.ts";
import { blueprintFor } from "../../src/cli/precompile/command.ts";
import { writeModule } from "../../src/cli/precompile/module.ts";
import * as runtime from "../../src/precompiled/mod.ts";

/**
 * Writes the module of `precompile` for a description or a schema, with no file. The result loads
 * it, and takes what the module imports from the user's file. `vm` loads a script even where
 * `eval` is forbidden.
 */
export function moduleFor(
  source: unknown,
): (source: unknown) => Schema<unknown> {
  const text = writeModule(
    [{ exported: "subject", stem: "subject", blueprint: blueprintFor(source) }],
    {
      library: "library",
      forTypes: "source",
      forValues: "source",
      exports: { subject: source },
      hasTypes: false,
    },
  );
  const body = text
    .replace(/^import (.*) from ".*precompiled";$/m, "const $1 = runtime;")
    .replace(/^import .* from "source";$/m, "")
    .replace(/^export /gm, "");
  return vm.runInThisContext(
    `(runtime) => (subjectSource) => { "use strict"; ${body}
    return { ...subjectSchema, is: isSubject }; }`,
  )(runtime);
}

export function precompileInMemory(
  description: never,
  options?: SchemaOptions,
): Schema<unknown> {
  const source = options ? schema(description, options) : description;
  return moduleFor(source)(source);
}
