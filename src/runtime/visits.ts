// Each member of a union may enter the same parts of a value. Under nested unions
// that would take exponential time, so costly results are cached.
import { CHEAP_VISITS } from "../limits.ts";
import { isFailure } from "./failure.ts";
import type { Run } from "./run.ts";

/**
 * One node's parsing of one value.
 *
 * @internal
 */
export interface Visit {
  /** Its result and score are final. */
  isDone: boolean;
  result: unknown;
  score: number;
  /** The run's `visitCount` at its start. */
  start: number;
  value: unknown;
  /** Where it is cached, by `value`. */
  cache: Map<unknown, Visit>;
}

/** By all that a result depends on: the run's state and depth, the node, the value. */
export type Visits = Map<number, Map<unknown, Map<unknown, Visit>>>;

function innerMap<Key, Inner>(map: Map<Key, Inner>, key: Key): Inner {
  if (!map.has(key)) map.set(key, new Map() as Inner);
  return map.get(key)!;
}

function isReference(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

/** A cached visit, or else one that `endVisit` has to finish. Unwatched, it only counts. */
export function startVisit(
  run: Run,
  node: unknown,
  value: unknown,
  room = 0,
): Visit | undefined {
  run.visitCount++;
  return run.watchers > 0 ? findVisit(run, node, value, room) : undefined;
}

function findVisit(
  run: Run,
  node: unknown,
  value: unknown,
  room: number,
): Visit {
  const state = 4 * room + (run.limit > 1 ? 2 : 0) + (run.converts ? 1 : 0);
  const cache = innerMap(
    innerMap(run.visits ??= new Map(), state),
    node,
  ) as Map<unknown, Visit>;
  const known = cache.get(value);
  if (known) run.score += known.score;
  return known ?? {
    isDone: false,
    result: undefined,
    score: run.score,
    start: run.visitCount,
    value,
    cache,
  };
}

/** What a union has converted is cached at any cost, so that converters run once. */
export function endVisit(
  run: Run,
  visit: Visit,
  result: unknown,
  isConvertingUnion: boolean,
): unknown {
  const isCostly = run.visitCount - visit.start > CHEAP_VISITS;
  // Equal primitives stand in many places, which must not share an object.
  const isCached = isReference(visit.value)
    ? isCostly || isConvertingUnion
    : isCostly && (isFailure(result) || !isReference(result));
  if (isCached) {
    visit.isDone = true;
    visit.result = result;
    visit.score = run.score - visit.score;
    visit.cache.set(visit.value, visit);
  }
  return result;
}
