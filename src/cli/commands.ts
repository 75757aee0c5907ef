// From each command's arguments to its exit code.
import { parseArgs } from "node:util";
import { describe } from "./describe/command.ts";
import { Describer } from "./describe/describer.ts";
import { CommandError, FAILED, Misuse, NO_ANSWER } from "./command_error.ts";
import { parseJob, type Writing } from "./job.ts";
import { precompileAll } from "./precompile/process.ts";
import { print, showProgress, warn } from "./terminal.ts";
import { update } from "./update/command.ts";
import { validate } from "./validate/command.ts";
import { formatNamed, FORMATS, whyUnsupported } from "./validate/formats.ts";
import { deliver, isUnfit } from "./written/output.ts";

const FLAG = { type: "boolean" } as const;
const TEXT = { type: "string" } as const;

function orMisuse<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new Misuse((error as Error).message);
  }
}

export async function runWriting(
  command: Writing,
  args: string[],
): Promise<number> {
  const parsed = orMisuse(() =>
    parseJob(command, args, { check: FLAG, out: TEXT })
  );
  const { file, out, check } = parsed;
  if (file === undefined) throw new Misuse("FILE is missing.");
  if (check && out === undefined) {
    throw new Misuse("--check needs --out, to know which file to compare.");
  }
  if (out !== undefined && isUnfit(command, out)) {
    const kinds = command === "describe"
      ? ".ts or .mts"
      : ".ts, .mts, .js or .mjs";
    throw new Misuse(
      `Cannot write ${out}: ${command} writes an ES module. Name a ${kinds} file.`,
    );
  }

  const jobs = [{ ...parsed, file }];
  const [made] =
    await (command === "describe"
      ? new Describer().run(jobs, describe)
      : precompileAll(jobs));
  if (made instanceof CommandError) throw made;
  showProgress("");
  made.notes.forEach(warn);
  if (out === undefined) await print(made.text);
  else (await deliver(command, made.text, out, check))?.forEach(warn);
  return 0;
}

export async function runUpdate(args: string[]): Promise<number> {
  const options = { check: FLAG, watch: FLAG };
  const { values, positionals } = orMisuse(() =>
    parseArgs({ args, options, allowPositionals: true })
  );
  return await update(positionals.length ? positionals : ["."], values)
    ? 0
    : FAILED;
}

export async function runValidate(args: string[]): Promise<number> {
  // The last three are on anyway, and a line that is copied from `describe` may have them.
  const options = {
    strict: FLAG,
    "empty-as-object": FLAG,
    format: TEXT,
    report: TEXT,
    use: { ...TEXT, multiple: true },
    json: FLAG,
    tags: FLAG,
    trust: FLAG,
  } as const;
  const {
    values: {
      report = "text",
      format: name,
      strict,
      use,
      "empty-as-object": emptyAsObject,
    },
    positionals,
  } = orMisuse(() => parseArgs({ args, options, allowPositionals: true }));
  const [file, type, ...data] = positionals;
  if (!data.length) {
    throw new Misuse(
      `${["FILE", "TYPE", "DATA"][positionals.length]} is missing.`,
    );
  }
  if (data.filter((one) => one === "-").length > 1) {
    throw new Misuse("Standard input can be read only once.");
  }
  const format = name === undefined ? undefined : formatNamed(name);
  if (name !== undefined && !format) {
    const why = whyUnsupported(`.${name}`);
    throw new Misuse(
      why
        ? `${why}.`
        : `There is no format ${name}. Name one of: ${FORMATS.join(", ")}.`,
    );
  }
  if (report !== "text" && report !== "json") {
    throw new Misuse(`There is no report ${report}. Name text or json.`);
  }
  const reportsJson = report === "json";
  const { fits, isComplete } = await validate({
    file,
    type,
    data,
    format,
    emptyAsObject,
    reportsJson,
    strict,
    use,
  });
  return !isComplete ? NO_ANSWER : fits ? 0 : FAILED;
}
