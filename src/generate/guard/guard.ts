import { nodesOf } from "../../plan/graph.ts";
import type { Plan } from "../../plan/plan.ts";
import { findForks, type Forks } from "../../unions/forks.ts";
import { needsState } from "../rule_tests.ts";
import type { Program } from "../program.ts";
import { START_STATE, writeMemoized } from "./memo.ts";
import { writeTest } from "./expressions.ts";

/** What all functions of one guard have in common. */
export interface GuardScope {
  program: Program;
  forks: Forks;
  /** Whether they take `depthLeft`, and count depth. */
  countsDepth: boolean;
  /** Whether they take `state`, in which unions and rules note what they have learnt. */
  hasState: boolean;
}

/** A call of a node's function, whose body `write` gives later. */
export function writeCall(
  { plan, variety }: { plan: Plan; variety?: string },
  value: string,
  scope: GuardScope,
  write: () => string[],
): string {
  const { program, forks, countsDepth, hasState } = scope;
  const state = [
    ...countsDepth ? ["depthLeft"] : [],
    ...hasState ? ["state"] : [],
  ];
  const declare = (role: string, write: () => string[]): string =>
    program.function({ role, plan, variety }, ["value", ...state], write);
  const check = declare("check", write);
  const name = forks.memoized.has(plan)
    ? declare("visit", () => writeMemoized(check, scope))
    : check;
  return `${name}(${[value, ...state].join(", ")})`;
}

/** Enters an array or an object, or gives up if it is nested too deep. */
export function writeEnter({ countsDepth, hasState }: GuardScope): string[] {
  if (!countsDepth) return [];
  const giveUp = hasState
    ? ["if (depthLeft === 0) {", "state.deep = true;", "return false;", "}"]
    : ["if (depthLeft === 0) return false;"];
  return [...giveUp, "depthLeft--;"];
}

/** Gives the name of the guard. */
export function writeGuard(root: Plan, program: Program): string {
  const forks = findForks(root);
  const countsDepth = root.recursive;
  const hasState = forks.memoized.size > 0 ||
    countsDepth && (forks.all.size > 0 || nodesOf(root).some(needsState));
  const scope = { program, forks, countsDepth, hasState };
  return program.function({ role: "guard", plan: root }, ["value"], () => [
    ...countsDepth ? [`const depthLeft = ${root.maxDepth};`] : [],
    ...hasState ? [START_STATE] : [],
    `return ${writeTest(root, "value", scope)};`,
  ]);
}
