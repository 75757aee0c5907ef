import { literal } from "../code.ts";
import type { Job, Made } from "../job.ts";
import { withHeader } from "../written/header.ts";
import { libraryFor } from "../written/library.ts";
import { ambientPackagesOf } from "./load/ambient.ts";
import type { Settings } from "./load/compiler_options.ts";
import { notesOn } from "./notes.ts";
import type { Reading } from "./reading.ts";
import { writeDescriptions, writeModule } from "./write/module.ts";
import { ModuleNames } from "./write/module_names.ts";

/** The module that describes a job's types. */
export function describe(
  job: Job,
  reading: Reading,
  { style }: Settings,
): Made {
  const { reader, roots, shapes, uses, declarations } = reading;
  const { compilation } = reader;
  const library = libraryFor(job, compilation.inputs);
  const scope = new ModuleNames(style, job, library.specifier);
  const body = writeModule(
    writeDescriptions(roots, shapes, reader, scope, job),
    scope,
  );
  // Deno has no such packages: its globals are built in, or named in its options.
  const references =
    (style === "deno" ? [] : ambientPackagesOf(compilation, declarations))
      .map((name) => `/// <reference types=${literal(name)} />`);
  return {
    text: withHeader(body, job, "package" in compilation.from, references),
    notes: [...notesOn(reader, uses, declarations), ...library.notes],
    inputs: compilation.inputs,
  };
}
