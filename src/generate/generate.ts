import type { Plan } from "../plan/plan.ts";
import type { ParseOptions } from "../types/schema.ts";
import { writeGuard } from "./guard/guard.ts";
import { writeParser } from "./parse/parser.ts";
import { type Host, Program, type Reference, type Tool } from "./program.ts";

/** The code of a plan's guard and parser, and what it needs around it. */
export interface Generated {
  declarations: string[];
  /** The names of the two functions. */
  is: string;
  safeParse: string;
  references: ReadonlyMap<string, Reference>;
  tools: ReadonlySet<Tool>;
}

/**
 * Generates one small function for each array, object and choice, which the
 * engine inlines as it sees fit. It would not optimise one huge function at all.
 */
export function generate(
  root: Plan,
  options: ParseOptions,
  host: Host,
): Generated {
  const program = new Program(host);
  const is = writeGuard(root, program);
  const safeParse = writeParser(root, options, program);
  const { references, tools } = program;
  return {
    declarations: program.declarations(),
    is,
    safeParse,
    references,
    tools,
  };
}
