/** The exit code for "no": a file is stale or cannot be written, or data does not fit. */
export const FAILED = 1;

/** That for no answer: the command line is wrong, or `validate` could not do its job. */
export const NO_ANSWER = 2;

/** A fault that the user can mend. Its message names the place and the cure. */
export class CommandError extends Error {
  /** The files in which a change may mend the fault, as far as they are known. */
  inputs: string[] = [];
}

/** A wrong command line. */
export class Misuse extends CommandError {}

/** What `action` gives, or its failure, so that other work can go on. */
export async function attempt<T>(
  action: () => T | Promise<T>,
): Promise<T | CommandError> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof CommandError) return error;
    throw error;
  }
}

/** The first line of what has been thrown, which mostly has the cause. */
export function firstLineOf(error: unknown): string {
  return `${Object(error).message ?? error}`.split("\n", 1)[0];
}
