import { innerOf } from "../../plan/conversions.ts";
import { spread } from "../../plan/graph.ts";
import { type CustomPlan, isChoice, type Plan } from "../../plan/plan.ts";
import { isLeaf } from "../../plan/shapes.ts";
import { needsState, writeRuleTests } from "../rule_tests.ts";
import { isAnything, writeFits, writeFlags } from "../value_tests.ts";
import { anyOf, demand } from "../syntax.ts";
import { writeArray } from "./arrays.ts";
import { type GuardScope, writeCall, writeEnter } from "./guard.ts";
import { writeObject } from "./objects.ts";
import { writeUnion, writeVariant } from "./unions.ts";

/** The body of the function for a node of a custom kind. */
function writeCustom(plan: CustomPlan, scope: GuardScope): string[] {
  const { program } = scope;
  const node = program.refer("node", plan, plan.description);
  const parts = plan.parts.map((part) =>
    `(value${program.host.typed}) => ${writeTest(part, "value", scope)}`
  );
  const state = needsState(plan) ? "state" : "undefined";
  return [
    ...writeEnter(scope),
    demand(
      `${node}["~kind"].passes(${node}, value, [${
        parts.join(", ")
      }], ${state})`,
    ),
    ...writeRuleTests(plan, "value", scope.program).map(demand),
    "return true;",
  ];
}

/**
 * A test of `value` against a node, flags aside. `settled` names a field that has
 * been checked already, in a value that is known to be an object.
 */
export function writeKind(
  { target: plan }: Plan,
  value: string,
  scope: GuardScope,
  settled?: string,
): string {
  if (isLeaf(plan)) {
    const rules = writeRuleTests(plan, value, scope.program);
    return [writeFits(plan, value, scope.program), ...rules].join(" && ");
  }
  switch (plan.type) {
    case "array":
      return writeCall({ plan }, value, scope, () => writeArray(plan, scope));
    case "variant":
      return writeCall({ plan }, value, scope, () => writeVariant(plan, scope));
    case "union":
    case "lazy":
      return writeUnion(plan, value, scope);
    case "object":
    case "record": {
      const variety = settled === undefined ? "" : `after ${settled}`;
      const write = (): string[] => writeObject(plan, scope, settled);
      return writeCall({ plan, variety }, value, scope, write);
    }
    default:
      return writeCall({ plan }, value, scope, () => writeCustom(plan, scope));
  }
}

/** The tests of a node's flags. If it hands its value on to a check, that has a say too. */
function writeEmpty(
  plan: Plan,
  value: string,
  { program }: GuardScope,
): string[] {
  const tests = writeFlags(plan, value);
  const check = tests.length &&
    [...spread([plan], innerOf)].find(({ type }) => type === "check");
  if (!check) return tests;
  const [kind, node] = [check, plan].map((one) =>
    program.refer("node", one, one.description)
  );
  return [`${anyOf(tests)} && ${kind}["~kind"].passesEmpty(${node}, ${value})`];
}

/** A test of `value` against a node. */
export function writeTest(
  plan: Plan,
  value: string,
  scope: GuardScope,
): string {
  const kind = writeKind(plan, value, scope);
  return anyOf([
    ...writeEmpty(plan, value, scope),
    ...kind === "false" ? [] : [kind],
  ]);
}

/** Checks the part that `load` gives. If that is needed twice, it goes into `part`. */
export function demandPart(
  plan: Plan,
  load: string,
  scope: GuardScope,
): string[] {
  if (isAnything(plan)) return [];
  const { optional, nullable, target } = plan;
  const isOneTest = !optional && !nullable && !target.rules.length &&
    target.type !== "literal" && !isChoice(target);
  return isOneTest
    ? [demand(writeTest(plan, load, scope))]
    : [`part = ${load};`, demand(writeTest(plan, "part", scope))];
}
