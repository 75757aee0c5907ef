import { clone } from "../runtime/sources.ts";
import type { ParseState } from "../types/parser.ts";
import { isArrayOrPlain } from "../values.ts";

/** The original of data that was not read from the input. */
const NOTHING = {};

/**
 * Marks data that a step or a fallback has made for `input`. A union then neither adds keys
 * to it, nor takes keys from it for the data of an earlier member.
 */
export function asFinal(
  state: ParseState,
  data: unknown,
  input: unknown,
): unknown {
  if (!state.remembers || data === input || !isArrayOrPlain(data)) {
    return data;
  }
  const sources = state.sources ??= new Map();
  // A copy that parsing has made may be in use elsewhere, with the source that it has.
  const isCopy = sources.has(data) && sources.get(data).original !== NOTHING;
  const final = isCopy ? clone(data) : data;
  sources.set(final, {
    original: NOTHING,
    names: undefined,
    withUnknownKeys: final,
    withoutDefaults: final,
  });
  return final;
}
