import type { Plan } from "../plan/plan.ts";
import type { ParseOptions } from "../types/schema.ts";
import { writeGuard } from "./guard/guard.ts";
import { writeParser } from "./parse/parser.ts";
import { type Host, Program } from "./program.ts";
import { quote } from "./syntax.ts";

/** The plan to parse by, and what gives the one for a guard. */
export interface Plans {
  plan: Plan;
  guardPlan(isGenerated: true): Plan;
}

/** The name of the guard. If a transform has no `to`, the guard throws the error that says so. */
function writeAnyGuard(
  guardPlan: Plans["guardPlan"],
  program: Program,
): string {
  let root;
  try {
    root = guardPlan(true);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const message = quote(error.message);
    const parameter = `_value${program.host.typed}`;
    return program.constant(
      "guard",
      `(${parameter}) => {\nthrow new TypeError(${message});\n}`,
    );
  }
  return writeGuard(root, program);
}

/** The code of a plan's guard and parser. */
export interface Generated {
  declarations: string[];
  /** The names of the two functions. */
  is: string;
  safeParse: string;
}

/**
 * Generates one small function for each array, object and choice, which
 * V8 inlines as it sees fit. It would not optimise one huge function at all.
 */
export function generate(
  blueprint: Plans & ParseOptions,
  host: Host,
): Generated {
  const program = new Program(host);
  const is = writeAnyGuard(blueprint.guardPlan, program);
  const safeParse = writeParser(blueprint.plan, blueprint, program);
  return { declarations: program.declarations(), is, safeParse };
}
