import type { Plan } from "../plan/plan.ts";

/** What the parts of one generated text share. */
export interface Program {
  /** An expression for a value. A string is quoted; all else is passed in. */
  refer(value: unknown): string;
  /** An expression that calls a node's function, which is written once. */
  call(plan: Plan, v: string): string;
  /** Whether the node's check has to leave unknown keys out. */
  strips(plan: Plan): boolean;
  /** Whether the checks have to count depth. */
  recursive: boolean;
}
