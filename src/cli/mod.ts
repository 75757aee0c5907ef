/**
 * The commands `describe` and `precompile`. Run this module with `--help`.
 *
 * @module
 */
import process from "node:process";
import { parseArgs } from "node:util";
import { describe } from "./describe/command.ts";
import { Failure } from "./failure.ts";
import { HELP } from "./help.ts";
import { deliver, print } from "./output.ts";
import { precompile } from "./precompile/command.ts";
import { showProgress, warn } from "./progress.ts";

const FAILED = 1;
const MISUSED = 2;

const SHARED_OPTIONS = {
  out: { type: "string" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

const DESCRIBE_OPTIONS = {
  ...SHARED_OPTIONS,
  json: { type: "boolean" },
  trust: { type: "boolean" },
  meta: { type: "boolean" },
  tags: { type: "boolean" },
  use: { type: "string", multiple: true },
} as const;

function misuse(fault: string, command: keyof typeof HELP): number {
  warn(`${fault}\n\n${HELP[command]}`);
  return MISUSED;
}

async function run(
  command: "describe" | "precompile",
  args: string[],
): Promise<number> {
  let parsed;
  try {
    const options = command === "describe" ? DESCRIBE_OPTIONS : SHARED_OPTIONS;
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    return misuse((error as Error).message, command);
  }
  const { values: options, positionals: [file, ...names] } = parsed;
  if (options.help) {
    await print(HELP[command]);
    return 0;
  }
  if (file === undefined) return misuse("FILE is missing.", command);
  if (options.check && options.out === undefined) {
    return misuse(
      "--check needs --out, to know which file to compare.",
      command,
    );
  }

  const write = command === "describe" ? describe : precompile;
  const text = await write(file, [...new Set<string>(names)], options);
  showProgress("");
  await deliver(command, text, options);
  return 0;
}

/** Runs a command line, given without the program's name, and gives its exit code. */
export async function main([command, ...args]: string[]): Promise<number> {
  if (command === "--help" || command === "-h" || command === "help") {
    await print(HELP[""]);
    return 0;
  }
  if (command !== "describe" && command !== "precompile") {
    return misuse(
      command ? `There is no command ${command}.` : "The command is missing.",
      "",
    );
  }
  try {
    return await run(command, args);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    warn(error.message);
    return FAILED;
  }
}

// It exits by itself, since a file that `precompile` imports may start a server.
if (import.meta.main) process.exit(await main(process.argv.slice(2)));
