import { expectedBy } from "../issues/expected.ts";
import type { Plan } from "../plan/plan.ts";
import type { WalkedParser } from "../plan/prepare.ts";
import { takesPromise } from "../plan/shapes.ts";
import { contradicts } from "../unions/candidates.ts";
import { isObject } from "../values.ts";
import { parse, type WalkState } from "./walk.ts";

/** A node in the form in which the code of unions and of custom kinds takes it. */
function asParser(plan: Plan): WalkedParser {
  const { keepsTags, converts, replacesValue } = plan.parsing;
  return plan.parsing.asParser ??= {
    plan,
    parse: (value, state, depthLeft) =>
      parse(value, state as WalkState, depthLeft, plan),
    admits: (value) =>
      !keepsTags || !isObject(value) || !contradicts(value, plan),
    converts,
    replacesValue,
    expected: expectedBy(plan),
    takesPromise: takesPromise(plan),
  };
}

/** A list of nodes, which keeps their parsers once they have been asked for. */
type NodeList = Plan[] & { parsers?: WalkedParser[] };

export function asParsers(plans: NodeList): WalkedParser[] {
  return plans.parsers ??= plans.map(asParser);
}
