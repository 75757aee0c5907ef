// Runs what `describe` would write, with no file and none of the user's modules but `--use`.
import * as convert from "../../converters/mod.ts";
import * as described from "../../described/mod.ts";
import * as rules from "../../rules/mod.ts";
import type { Keyed } from "../../values.ts";
import { layOut } from "../code.ts";
import { CommandError } from "../command_error.ts";
import { Configs } from "../describe/load/compiler_options.ts";
import type { Export } from "../describe/read/importable.ts";
import type { Reading } from "../describe/reading.ts";
import { writeDescriptions } from "../describe/write/module.ts";
import { ModuleNames } from "../describe/write/module_names.ts";
import { type Exports, importFile } from "../import_file.ts";
import type { Job } from "../job.ts";
import { projectOf } from "../project.ts";
import { PACKAGE } from "../written/specifiers.ts";

const OURS: Record<string, Keyed | undefined> = {
  [`${PACKAGE}/convert`]: convert,
  [`${PACKAGE}/described`]: described,
  [`${PACKAGE}/rules`]: rules,
};

/** An imported class has its symbol. */
type Imported = Pick<Export, "from" | "path"> & Partial<Export>;

/** A scope whose imports become a function's parameters. */
class Parameters extends ModuleNames {
  /** By the text that refers to each. */
  readonly values = new Map<string, Imported>();

  override import(what: Imported, as: "type" | "value"): string {
    const text = super.import(what, as);
    if (as === "value") this.values.set(text, what);
    return text;
  }
}

/** No data is an instance of the user's class, so any class of that name serves. */
function addClass(values: Keyed, text: string): void {
  let holder = values;
  for (const name of text.split(".")) {
    holder = (holder[name] ??= { [name]: class {} }[name]) as Keyed;
  }
}

/** Makes the function that gives an imported value. Each file of `--use` runs once. */
function importer(): (what: Imported) => Promise<unknown> {
  const configs = new Configs();
  const files = new Map<string, Exports>();
  return async ({ from, path: [name] }) => {
    if ("package" in from) return OURS[from.package]![name];
    const { file } = from;
    if (!files.has(file)) {
      const { tsconfig } = configs.importsOf(projectOf(file), file);
      files.set(file, await importFile(file, tsconfig));
    }
    return files.get(file)![name];
  };
}

/** The description of a job's one type. */
export async function descriptionOf(
  job: Job,
  { reader, roots, shapes }: Reading,
): Promise<unknown> {
  const scope = new Parameters("deno", job, PACKAGE);
  const { ts } = reader.compilation;
  const written = writeDescriptions(roots, shapes, reader, scope, job);
  const [[, description]] = written.roots;
  const body = ts.transpile(
    [...written.constants, `return ${layOut(description)};`].join("\n"),
    { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext },
  );

  const values: Keyed = Object.create(null);
  const load = importer();
  for (const [text, what] of scope.values) {
    if (what.symbol) addClass(values, text);
    else values[text] = await load(what);
  }
  for (const { form } of shapes) {
    const name = form.kind === "instance" && form.of;
    if (typeof name !== "string" || name.split(".")[0] in globalThis) continue;
    if (name.startsWith("Temporal.")) {
      throw new CommandError(
        `Cannot check ${name}: this runtime has no Temporal. Use Deno, or a version of Node that has it.`,
      );
    }
    addClass(values, name);
  }
  return new Function(...Object.keys(values), body)(...Object.values(values));
}
