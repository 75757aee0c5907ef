import { SAFE_DEPTH } from "../limits.ts";

/**
 * Parses a recursive input. A caller that is deep in the call stack may leave too little of
 * it for `maxDepth` levels. The input is then parsed again with a low limit, which refuses
 * it as too deep. If a rule has used the stack up, that second try throws too.
 */
export function withinStack<Result>(
  parse: (input: unknown, maxDepth: number) => Result,
  input: unknown,
  maxDepth: number,
): Result {
  try {
    return parse(input, maxDepth);
  } catch (error) {
    if (!/call stack size|too much recursion/.test((error as Error)?.message)) {
      throw error;
    }
    return parse(input, SAFE_DEPTH);
  }
}
