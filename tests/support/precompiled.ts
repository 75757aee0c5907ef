import vm from "node:vm";
import { type Schema, schema, type SchemaOptions } from "../../mod.ts";
import { blueprintFor } from "../../src/cli/precompile/command.ts";
import { writeModule } from "../../src/cli/precompile/module.ts";
import * as runtime from "../../src/precompiled/mod.ts";

/**
 * Runs the module that `precompile` writes, at once and with no file: its imports
 * become parameters. `vm` loads a script even where `eval` is forbidden.
 */
export function precompileInMemory(
  description: never,
  options?: SchemaOptions,
): Schema<unknown> {
  const source = options ? schema(description, options) : description;
  const text = writeModule(
    [{ exported: "subject", stem: "subject", blueprint: blueprintFor(source) }],
    { forTypes: "source", forValues: "source", hasTypes: false },
  );
  const body = text
    .replace(/^import (.*) from ".*precompiled";$/m, "const $1 = runtime;")
    .replace(/^import .* from "source";$/m, "")
    .replace(/^export /gm, "");
  return vm.runInThisContext(
    `(runtime, subjectSource) => { "use strict"; ${body}
    return { ...subjectSchema, is: isSubject }; }`,
  )(runtime, source);
}
