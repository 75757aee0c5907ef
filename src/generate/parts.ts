// The lines that the functions of arrays and of objects have in common.
import type { Plan } from "../plan/plan.ts";
import { type Scope, scopeFor, writeRules, writeTest } from "./expressions.ts";
import { demand } from "./syntax.ts";

/** Whether a node lets every value pass, so that none has to be loaded. */
export function isAnything({ target }: Plan): boolean {
  return target.type === "unknown" && !target.rules.length;
}

/** Enters an array or an object, or gives up if there is no room. */
export function writeEnter({ program }: Scope): string[] {
  if (!program.countsDepth) return [];
  const giveUp = program.hasRun
    ? ["if (room === 0) {", "run.deep = true;", "return false;", "}"]
    : ["if (room === 0) return false;"];
  return [...giveUp, "room--;"];
}

/** Whether the test of a node mentions its value just once. */
function isOneTest({ optional, nullable, target }: Plan): boolean {
  return !optional && !nullable && !target.rules.length &&
    target.type !== "literal" && target.type !== "union";
}

/** What to do once a part has been stripped. */
export interface Outcomes {
  /** The part is needed afterwards, so it has to be in its variable. */
  isKept?: boolean;
  /** Run if its copy is in `result`. */
  onCopy: string[];
  /** Run before the function fails. */
  onFault?: string[];
}

/** Checks the part that `load` gives, which it may put into `variable` for that. */
export function writePart(
  plan: Plan,
  load: string,
  variable: string,
  scope: Scope,
  { isKept, onCopy, onFault = [] }: Outcomes,
): string[] {
  const needsVariable = isKept || !isOneTest(plan) && !isAnything(plan);
  const start = needsVariable ? [`${variable} = ${load};`] : [];
  if (isAnything(plan)) return start;
  const test = writeTest(plan, needsVariable ? variable : load, scope);
  if (scopeFor(plan, scope).job === "check") return [...start, demand(test)];
  const fail = onFault.length
    ? ["if (result === false) {", ...onFault, "return false;", "}"]
    : ["if (result === false) return false;"];
  return [
    ...start,
    `result = ${test};`,
    "if (result !== true) {",
    ...fail,
    ...onCopy,
    "}",
  ];
}

/** Declares those of `names` that the lines use. */
export function withVariables(names: string[], lines: string[]): string[] {
  const used = names.filter((name) =>
    lines.some((line) => line.startsWith(`${name} `))
  );
  return used.length ? [`let ${used.join(", ")};`, ...lines] : lines;
}

export function demandRules(plan: Plan, { program }: Scope): string[] {
  return writeRules(plan, "value", program).map(demand);
}
