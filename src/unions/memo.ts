// Each member of a union may enter the same parts of a value. Under nested unions that
// would take exponential time, so guards and parsers remember their costly results.
import { CHEAP_VISITS } from "../limits.ts";
import { isFailure } from "../runtime/failure.ts";
import type { Memo, MemoEntry, ParseState } from "../types/parser.ts";

/** One node's results, by value. `slot` stands for all else that they depend on. */
export function resultsOf<Result>(
  state: { memo: Memo<Result> | undefined },
  slot: number,
  node: unknown,
): Map<unknown, Result> {
  const byNode = (state.memo ??= [])[slot] ??= new Map();
  if (!byNode.has(node)) byNode.set(node, new Map());
  return byNode.get(node)!;
}

function isReference(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

/**
 * Counts a parser's visit to a node. If the value may be parsed again, it gives the entry
 * that is known for it, or else a new one that `remember` has to finish.
 */
export function recall(
  state: ParseState,
  node: unknown,
  value: unknown,
  depthLeft = 0,
): MemoEntry | undefined {
  state.visitCount++;
  return state.remembers > 0
    ? findEntry(state, node, value, depthLeft)
    : undefined;
}

function findEntry(
  state: ParseState,
  node: unknown,
  value: unknown,
  depthLeft: number,
): MemoEntry {
  const mode = (state.limit > 1 ? 2 : 0) + (state.converts ? 1 : 0);
  const results = resultsOf(state, 4 * depthLeft + mode, node);
  const known = results.get(value);
  if (known) state.score += known.score;
  return known ?? {
    isDone: false,
    result: undefined,
    score: state.score,
    start: state.visitCount,
    value,
    results,
  };
}

/** Remembers a result if it was costly, or if `isConverted`, so that converters run once. */
export function remember(
  state: ParseState,
  entry: MemoEntry,
  result: unknown,
  isConverted: boolean,
): unknown {
  const isCostly = state.visitCount - entry.start > CHEAP_VISITS;
  // Equal primitives stand in many places, which must not share an object.
  const isKept = isReference(entry.value)
    ? isCostly || isConverted
    : isCostly && (isFailure(result) || !isReference(result));
  if (isKept) {
    entry.isDone = true;
    entry.result = result;
    entry.score = state.score - entry.score;
    entry.results.set(entry.value, entry);
  }
  return result;
}
