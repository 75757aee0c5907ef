/**
 * The commands `validate`, `describe`, `precompile` and `update`. Run this module with `--help`.
 *
 * @module
 */
import fs from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { runUpdate, runValidate, runWriting } from "./commands.ts";
import { CommandError, FAILED, Misuse, NO_ANSWER } from "./command_error.ts";
import { type Command, HELP, USAGE } from "./help.ts";
import { print, warn } from "./terminal.ts";

function run(command: Command, args: string[]): Promise<number> {
  if (command === "validate") return runValidate(args);
  return command === "update" ? runUpdate(args) : runWriting(command, args);
}

function asksForHelp(args: string[]): boolean {
  const options = args.includes("--")
    ? args.slice(0, args.indexOf("--"))
    : args;
  return options.includes("--help") || options.includes("-h");
}

/** Runs a command line, given without the program's name, and gives its exit code. */
export async function main(line: string[]): Promise<number> {
  const [name, ...args] = line;
  const command = Object.hasOwn(HELP, name) ? name as Command : undefined;
  const help = command ? HELP[command] : USAGE;
  try {
    if (name === "help" || asksForHelp(line)) {
      return await print(help).then(() => 0);
    }
    if (command) return await run(command, args);
    throw new Misuse(
      name ? `There is no command ${name}.` : "The command is missing.",
    );
  } catch (error) {
    const isKnown = error instanceof CommandError;
    const text = isKnown ? error.message : `${Object(error).stack ?? error}`;
    warn(error instanceof Misuse ? `${text}\n\n${help}` : text);
    return error instanceof Misuse || command === "validate"
      ? NO_ANSWER
      : FAILED;
  }
}

/** Node 20 has no `import.meta.main`. */
function isProgram(): boolean {
  const [, program = ""] = process.argv;
  return import.meta.main ??
    (fs.existsSync(program) &&
      pathToFileURL(fs.realpathSync(program)).href === import.meta.url);
}

if (isProgram()) process.exit(await main(process.argv.slice(2)));
