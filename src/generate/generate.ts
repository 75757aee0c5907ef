import type { Plan, Run } from "../plan/plan.ts";
import { mayStrip } from "../strip.ts";
import { writeFunction } from "./functions.ts";
import { writeTest } from "./expressions.ts";
import type { Program } from "./program.ts";

/**
 * Gives `false` for a value that fails, `true` for one that passes as it is, and
 * otherwise a copy without unknown keys. Only a recursive plan's check takes
 * `room` and `run`.
 */
export type Check = (value: unknown, room?: number, run?: Run) => unknown;

/** Generates a plan's check. Throws where the host forbids code generation. */
export const generate = (root: Plan, strips: boolean): Check => {
  const values: unknown[] = [];
  const plans = new Set<Plan>();
  const rest = root.recursive ? ",room,run" : "";
  let source = "";

  const program: Program = {
    refer: (value) =>
      typeof value === "string"
        ? JSON.stringify(value)
        : "c" + (values.push(value) - 1),
    call: (plan, v) => (plans.add(plan), `f${plan.id}(${v}${rest})`),
    strips: (plan) => strips && mayStrip(plan),
    recursive: root.recursive,
  };

  const test = writeTest(root, "v", program);
  // Writing one function calls for others, which this loop then comes to.
  for (const plan of plans) {
    source += `const f${plan.id}=(v${rest})=>{let t,copy;${
      writeFunction(plan, program)
    }};`;
  }
  return new Function(
    "values",
    `const[${
      values.map((_, i) => "c" + i)
    }]=values,room=-1,run={};${source}return(v${rest})=>{let t;return${test}}`,
  )(values);
};
