/**
 * The commands `describe`, `precompile` and `update`. Run this module with `--help`.
 *
 * @module
 */
import fs from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { Describer } from "./describe/describer.ts";
import { attempt, Failure } from "./failure.ts";
import { HELP } from "./help.ts";
import { isWriting, parseJob, type Writing } from "./job.ts";
import { precompileAll } from "./precompile/thread.ts";
import { print, showProgress, warn } from "./progress.ts";
import { update } from "./update/command.ts";
import { deliver, isUnfit } from "./written/output.ts";

const FAILED = 1;
const MISUSED = 2;

const SHARED_OPTIONS = {
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

function misuse(fault: string, command: keyof typeof HELP): number {
  warn(`${fault}\n\n${HELP[command]}`);
  return MISUSED;
}

async function help(command: keyof typeof HELP): Promise<number> {
  await print(HELP[command]);
  return 0;
}

async function runWriting(command: Writing, args: string[]): Promise<number> {
  let parsed;
  try {
    parsed = parseJob(command, args, {
      ...SHARED_OPTIONS,
      out: { type: "string" },
    });
  } catch (error) {
    return misuse((error as Error).message, command);
  }
  const { file, out, check } = parsed;
  if (parsed.help) return await help(command);
  if (file === undefined) return misuse("FILE is missing.", command);
  if (check && out === undefined) {
    return misuse(
      "--check needs --out, to know which file to compare.",
      command,
    );
  }
  if (out !== undefined && isUnfit(command, out)) {
    const kinds = command === "describe"
      ? ".ts or .mts"
      : ".ts, .mts, .js or .mjs";
    return misuse(
      `Cannot write ${out}: ${command} writes an ES module. Name a ${kinds} file.`,
      command,
    );
  }

  const jobs = [{ ...parsed, file }];
  const [made] =
    await (command === "describe"
      ? new Describer().run(jobs)
      : precompileAll(jobs));
  if (made instanceof Failure) throw made;
  showProgress("");
  made.notes.forEach(warn);
  await (out === undefined
    ? print(made.text)
    : deliver(command, made.text, out, check));
  return 0;
}

async function runUpdate(args: string[]): Promise<number> {
  let parsed;
  try {
    const options = { ...SHARED_OPTIONS, watch: { type: "boolean" } } as const;
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    return misuse((error as Error).message, "update");
  }
  const { values, positionals } = parsed;
  if (values.help) return await help("update");
  return await update(positionals.length ? positionals : ["."], values)
    ? 0
    : FAILED;
}

/** Runs a command line, given without the program's name, and gives its exit code. */
export async function main([command, ...args]: string[]): Promise<number> {
  if (command === "--help" || command === "-h" || command === "help") {
    return await help("");
  }
  if (!isWriting(command) && command !== "update") {
    return misuse(
      command ? `There is no command ${command}.` : "The command is missing.",
      "",
    );
  }
  const code = await attempt(() =>
    isWriting(command) ? runWriting(command, args) : runUpdate(args)
  );
  if (!(code instanceof Failure)) return code;
  warn(code.message);
  return FAILED;
}

/** Node 20 has no `import.meta.main`. */
function isProgram(): boolean {
  const [, program = ""] = process.argv;
  return import.meta.main ??
    (fs.existsSync(program) &&
      pathToFileURL(fs.realpathSync(program)).href === import.meta.url);
}

if (isProgram()) process.exit(await main(process.argv.slice(2)));
