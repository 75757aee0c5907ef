import { nodesOf } from "../../plan/graph.ts";
import type { Plan } from "../../plan/plan.ts";
import { rulesNeedRun } from "../leaves.ts";
import type { Program } from "../program.ts";
import { writeTest } from "./expressions.ts";
import { findForks, type Forks } from "./forks.ts";

const START_RUN = 'const run = { deep: false, "~cache": undefined };';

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
  { program, countsDepth, hasRun }: Scope,
  write: (name: string) => string[],
): string {
  const state = [...countsDepth ? ["room"] : [], ...hasRun ? ["run"] : []];
  const name = program.function(
    { role: "check", plan, variety },
    ["value", ...state],
    write,
  );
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
  const hasRun = forks.caching.size > 0 ||
    countsDepth && (forks.all.size > 0 || nodesOf(root).some(rulesNeedRun));
  const scope = { program, forks, countsDepth, hasRun };
  return program.function({ role: "guard", plan: root }, ["value"], () => [
    ...countsDepth ? [`const room = ${root.maxDepth};`] : [],
    ...hasRun ? [START_RUN] : [],
    `return ${writeTest(root, "value", scope)};`,
  ]);
}
