import { MAX_DEPTH } from "../limits.ts";
import type { Engine, Plan } from "../plan/plan.ts";
import { mayStrip } from "../strip.ts";
import { isString } from "../walk/primitive_checks.ts";
import { writeTest } from "./expressions.ts";
import { writeFunction } from "./functions.ts";
import type { Program } from "./program.ts";

/**
 * Generates a plan's check: one small function for each array, object and
 * variant, which the engine inlines as it sees fit. It would not optimise one
 * huge function at all. Throws where the host forbids code generation.
 */
export const generate: Engine = (root, strips) => {
  const values: unknown[] = [];
  const plans = new Set<Plan>();
  // Under recursion, each input has its own `room` and `run`, which are passed
  // along. Otherwise one pair serves all that is left to the walk.
  const rest = root.recursive ? ",room,run" : "";
  const start = rest && `const room=${MAX_DEPTH},run={};`;

  const program: Program = {
    refer: (value) =>
      isString(value) ? JSON.stringify(value) : "c" + (values.push(value) - 1),
    call: (plan, v) => (plans.add(plan), `f${plan.id}(${v}${rest})`),
    strips: (plan) => strips && mayStrip(plan),
    recursive: root.recursive,
  };

  let source = `return v=>{${start}var t=${
    writeTest(root, "v", program)
  };return!run.deep&&t}`;
  // Writing one function calls for others, which this loop then comes to.
  for (const plan of plans) {
    source =
      `const f${plan.id}=(v${rest})=>{var t,copy;${
        writeFunction(plan, program)
      }};` + source;
  }
  const names = values.map((_, i) => "c" + i);
  return new Function(
    "values",
    `const[${names}]=values,room=-1,run={};${source}`,
  )(values);
};
