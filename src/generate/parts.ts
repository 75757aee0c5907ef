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

/**
 * Checks the part that is in the variable `part`. `onCopy` is run if its stripped
 * copy is in `result`, and `onFault` before the function fails.
 */
export function writePart(
  plan: Plan,
  part: string,
  scope: Scope,
  onCopy: string[],
  onFault: string[] = [],
): string[] {
  if (isAnything(plan)) return [];
  const test = writeTest(plan, part, scope);
  if (scopeFor(plan, scope).job === "check") return [demand(test)];
  return [
    `result = ${test};`,
    "if (result !== true) {",
    "if (result === false) {",
    ...onFault,
    "return false;",
    "}",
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
