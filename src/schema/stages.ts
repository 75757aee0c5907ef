import { converterFor } from "../conversion/convert.ts";
import type { Trail } from "../issues/faults.ts";
import type { Plan } from "../plan/plan.ts";
import { walkAndStrip } from "../strip/strip.ts";
import { walk } from "../guard/walk.ts";

/** What an engine makes of a plan. Parsing is `convert`, then `check`. */
export interface Stages {
  /** The guard. */
  is(input: unknown): boolean;
  /** Absent if the plan has no default and no converter. */
  convert?: ((input: unknown) => unknown) | undefined;
  /**
   * Gives `false` for a value that fails, `true` for one that passes as it is,
   * and otherwise its copy without unknown keys.
   */
  check(value: unknown): unknown;
  /** Where the last `check` failed, if the engine keeps track. */
  takeTrail?: (() => Trail | undefined) | undefined;
}

/** `strips` is whether `check` has to leave unknown keys out. */
export function walkStages(plan: Plan, strips: boolean): Stages {
  const is = (input: unknown): boolean => walk(input, plan);
  return {
    is,
    convert: plan.converts ? converterFor(plan) : undefined,
    check: strips ? (value) => walkAndStrip(value, plan) : is,
  };
}
