/**
 * Gives the result of a user's function as it is. Parsing may drop a promise, whose
 * rejection would then end the process, so this marks it as handled.
 */
export function handled(result: unknown): unknown {
  if (typeof result === "object" && result instanceof Promise) {
    result.catch(() => {});
  }
  return result;
}
