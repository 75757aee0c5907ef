import type { Plan } from "../plan/plan.ts";
import type { RuleContext } from "../types/rule.ts";

/** What one check of one input has learnt so far. */
export interface Run extends RuleContext {
  /** The input is nested too deep. Nothing can make it pass any more. */
  deep: boolean;
  /** How many nodes have been visited, which measures what a verdict has cost. */
  visits: number;
  /**
   * Costly verdicts, by the remaining depth, the node and the value. They are cached
   * from the first costly failure on: only then can a union come back to a value.
   */
  verdicts: Map<Plan, Map<unknown, boolean>>[] | undefined;
}

/**
 * Enters an array or object, or gives the whole run up if it is nested too deep.
 * `room` is the remaining depth; the value's parts get one less.
 */
export function enter(room: number, run: Run): boolean {
  run.visits++;
  if (room === 0) run.deep = true;
  return room > 0;
}

/** The verdicts that are cached for one node at one depth, by value. */
export function verdictsOf(
  plan: Plan,
  room: number,
  run: Run,
): Map<unknown, boolean> {
  const byPlan = (run.verdicts ??= [])[room] ??= new Map();
  if (!byPlan.has(plan)) byPlan.set(plan, new Map());
  return byPlan.get(plan)!;
}
