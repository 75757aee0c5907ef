import type { Memo } from "../types/parser.ts";
import type { RuleContext } from "../types/rule.ts";

/** The state of checking one input. */
export interface GuardState extends RuleContext {
  /** The input is nested too deep. Nothing can make it pass any more. */
  deep: boolean;
  /** How many nodes have been visited, which measures what a result has cost. */
  visitCount: number;
  /** It starts at the first costly failure: only after one does a union try a value again. */
  memo: Memo<boolean> | undefined;
}

/** Enters an array or an object, or gives the whole check up if it is nested too deep. */
export function enter(depthLeft: number, state: GuardState): boolean {
  state.visitCount++;
  if (depthLeft === 0) state.deep = true;
  return depthLeft > 0;
}
