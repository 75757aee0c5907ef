import type { Plan } from "../../plan/plan.ts";
import { looksInside } from "../../plan/shapes.ts";
import {
  isAnything,
  writeFitsLeaf,
  writeFlags,
  writeRuleCalls,
} from "../leaves.ts";
import { anyOf, demand } from "../syntax.ts";
import { writeArray } from "./arrays.ts";
import { type Scope, writeCall } from "./guard.ts";
import { writeObject } from "./objects.ts";
import { writeUnion, writeVariant } from "./unions.ts";

/** One test for each of a node's rules. */
export function writeRules(plan: Plan, value: string, scope: Scope): string[] {
  return writeRuleCalls(plan, value, scope.program)
    .map((call) => `${call} === true`);
}

/**
 * A test of `value` against a node, flags aside. `settled` names a field that has
 * been checked already, in a value that is known to be an object.
 */
export function writeKind(
  { target: plan }: Plan,
  value: string,
  scope: Scope,
  settled?: string,
): string {
  if (!looksInside(plan)) {
    const rules = writeRules(plan, value, scope);
    return [writeFitsLeaf(plan, value, scope.program), ...rules].join(" && ");
  }
  switch (plan.type) {
    case "array":
      return writeCall({ plan }, value, scope, () => writeArray(plan, scope));
    case "variant":
      return writeCall({ plan }, value, scope, () => writeVariant(plan, scope));
    case "union":
      return writeUnion(plan, value, scope);
    default: {
      const variety = settled === undefined ? "" : `after ${settled}`;
      const write = (): string[] => writeObject(plan, scope, settled);
      return writeCall({ plan, variety }, value, scope, write);
    }
  }
}

/** A test of `value` against a node. */
export function writeTest(plan: Plan, value: string, scope: Scope): string {
  const kind = writeKind(plan, value, scope);
  return anyOf([...writeFlags(plan, value), ...kind === "false" ? [] : [kind]]);
}

/** Checks the part that `load` gives. If that is needed twice, it goes into `part`. */
export function demandPart(plan: Plan, load: string, scope: Scope): string[] {
  if (isAnything(plan)) return [];
  const { optional, nullable, target } = plan;
  const isOneTest = !optional && !nullable && !target.rules.length &&
    target.type !== "literal" && target.type !== "union";
  return isOneTest
    ? [demand(writeTest(plan, load, scope))]
    : [`part = ${load};`, demand(writeTest(plan, "part", scope))];
}
