import { literal } from "../code.ts";
import type { Job, Made } from "../job.ts";
import { writeHeader } from "../written/header.ts";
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
  const scope = new ModuleNames(style, job);
  const body = writeModule(
    writeDescriptions(roots, shapes, reader, scope, job),
    scope,
  );
  // Deno has no such packages: its globals are built in, or named in its options.
  const references =
    (style === "deno" ? [] : ambientPackagesOf(compilation, declarations))
      .map((name) => `/// <reference types=${literal(name)} />`);
  return {
    text: writeHeader(job, "package" in compilation.from, references) + body,
    notes: notesOn(reader, uses, declarations),
    inputs: [...compilation.ownFiles].map(({ fileName }) => fileName),
  };
}
