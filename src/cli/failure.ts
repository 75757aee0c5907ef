/** A fault that the user can mend. Its message names the place and the cure. */
export class Failure extends Error {}

/** A wrong command line. */
export class Misuse extends Failure {}

/** What `action` gives, or its failure, so that other work can go on. */
export async function attempt<T>(
  action: () => T | Promise<T>,
): Promise<T | Failure> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
