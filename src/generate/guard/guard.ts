import { nodesOf } from "../../plan/graph.ts";
import type { Plan } from "../../plan/plan.ts";
import { rulesNeedRun } from "../leaves.ts";
import type { Program } from "../program.ts";
import { START_RUN, writeCached } from "./cache.ts";
import { writeTest } from "./expressions.ts";
import { findForks, type Forks } from "./forks.ts";

/** What all functions of one guard have in common. */
export interface Scope {
  program: Program;
  forks: Forks;
  /** Whether they take `room`, and count depth. */
  countsDepth: boolean;
  /** Whether they take `run`, in which unions and rules note what they have learnt. */
  hasRun: boolean;
}

/** A call of a node's function, whose body `write` gives later. */
export function writeCall(
  { plan, variety }: { plan: Plan; variety?: string },
  value: string,
  scope: Scope,
  write: () => string[],
): string {
  const { program, forks, countsDepth, hasRun } = scope;
  const state = [...countsDepth ? ["room"] : [], ...hasRun ? ["run"] : []];
  const declare = (role: string, write: () => string[]): string =>
    program.function({ role, plan, variety }, ["value", ...state], write);
  const check = declare("check", write);
  const name = forks.cached.has(plan)
    ? declare("visit", () => writeCached(check, scope))
    : check;
  return `${name}(${[value, ...state].join(", ")})`;
}

/** Enters an array or an object, or gives up if it is nested too deep. */
export function writeEnter({ countsDepth, hasRun }: Scope): string[] {
  if (!countsDepth) return [];
  const giveUp = hasRun
    ? ["if (room === 0) {", "run.deep = true;", "return false;", "}"]
    : ["if (room === 0) return false;"];
  return [...giveUp, "room--;"];
}

/** Gives the name of the guard. */
export function writeGuard(root: Plan, program: Program): string {
  const forks = findForks(root);
  const countsDepth = root.recursive;
  const hasRun = forks.cached.size > 0 ||
    countsDepth && (forks.all.size > 0 || nodesOf(root).some(rulesNeedRun));
  const scope = { program, forks, countsDepth, hasRun };
  return program.function({ role: "guard", plan: root }, ["value"], () => [
    ...countsDepth ? [`const room = ${root.maxDepth};`] : [],
    ...hasRun ? [START_RUN] : [],
    `return ${writeTest(root, "value", scope)};`,
  ]);
}
