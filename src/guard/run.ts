import type { Plan } from "../plan/plan.ts";
import type { RuleContext } from "../types/rule.ts";

/** Results of unions, by the room that was left, the node and the value. */
export type Memory<Result> = Record<number, Map<Plan, Map<unknown, Result>>>;

/** What one check of one input has learnt so far. */
export interface Run extends RuleContext {
  /** The input is nested too deep. Nothing can make it pass any more. */
  deep: boolean;
  /** How many unions have been tried, which measures what a result has cost. */
  unions: number;
  verdicts: Memory<boolean> | undefined;
}

export function startRun(): Run {
  return { deep: false, unions: 0, verdicts: undefined, "~cache": undefined };
}

/**
 * Enters an array or object, or gives the whole run up if there is no room.
 * `room` is how many more of them may be entered; their parts get one less.
 */
export function enter(room: number, run: Run): boolean {
  if (room === 0) run.deep = true;
  return room > 0;
}

/** The results that are kept for one node at one depth, by value. */
export function resultsOf<Result>(
  memory: Memory<Result>,
  plan: Plan,
  room: number,
): Map<unknown, Result> {
  const byPlan = memory[room] ??= new Map();
  if (!byPlan.has(plan)) byPlan.set(plan, new Map());
  return byPlan.get(plan)!;
}
