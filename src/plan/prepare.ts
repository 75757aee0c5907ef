import type { Expected } from "../types/expected.ts";
import type { MemberParser, PartParser } from "../types/parser.ts";
import type { EarlyRules } from "../types/rule.ts";
import { isFunction } from "../values.ts";
import { type Conversions, findConversions, innerOf } from "./conversions.ts";
import { leadingTo, nodesOf, spread } from "./graph.ts";
import { isPlainChoice, link } from "./link.ts";
import { asNode, malformed } from "./long_form.ts";
import { isChoice, isTag, type Plan } from "./plan.ts";
import { isLeaf } from "./shapes.ts";

/** A node as the walk hands it to shared code. */
export interface WalkedParser extends MemberParser, PartParser {
  plan: Plan;
}

/** What a parser has to know of a node, beyond what a guard does. */
export interface Parsing extends Conversions {
  /** The `bareType` of the plan, unless the value is converted first. */
  bareType: Plan["bareType"];
  /** Whether its target has no parts. */
  isLeaf: boolean;
  /** Whether there is a conversion at any depth. */
  converts: boolean;
  /** Whether tags are checked as they came: the node's, or those of all its members. */
  keepsTags: boolean;
  /**
   * Whether `asJson` has made the node. An object is then always copied, without unknown keys
   * and `undefined` fields, and rules get the input in place of the result.
   */
  encodes: boolean;
  /** Whether it is an object that only has to check its fields, which have no inherited name. */
  hasOnlyFields: boolean;
  /** For an object with a rule that need not wait for all fields: what runs such rules. */
  earlyRules: EarlyRules | undefined;
  /** Whether its rules need converted data with the unknown keys put back. */
  needsUnknownKeys: boolean;
  /** Whether its results are worth remembering when a value may be parsed again. */
  memoizes: boolean;
  /** How many of its parts are not optional. */
  required: number;
  /** Worked out by the functions of these names, on first use. */
  positionsOf: Map<unknown, number> | undefined;
  expectedBy: Expected | undefined;
  expectedTag: Expected | undefined;
  asParser: WalkedParser | undefined;
}

function earlyRulesOf(plan: Plan): EarlyRules | undefined {
  const rule = (plan.rules as { "~early"?: EarlyRules }[]).find((one) =>
    one["~early"]
  );
  // Where there is a choice of objects, a field may have gone unchecked.
  while (isChoice(plan) && plan.members.length === 1) plan = plan.members[0];
  return plan.type === "object" ? rule?.["~early"] : undefined;
}

/**
 * Linking merges plain unions and lazy nodes into the union around them, which forgets
 * where their flags and strategies stood. This links again where that matters to a parser.
 */
function keepChoicesApart(plans: Plan[]): void {
  if (!plans.some(isChoice)) return;
  const converting = plans.filter(({ parsing }) => parsing.innerConverts);
  const flagged = [...spread(converting, innerOf)].filter((plan) => {
    const node = asNode(plan.description);
    return isPlainChoice(plan) && (node.optional || node.nullable);
  });
  const special = plans.flatMap((plan) =>
    innerOf(plan).filter(({ parsing: { strategy } }) =>
      strategy && strategy !== plan.parsing.strategy
    )
  );
  const kept = new Set([...flagged, ...special]);
  if (!kept.size) return;
  link(plans, (plan) => isPlainChoice(plan) && !kept.has(plan));
  // A guard may have worked routes out for the earlier members.
  for (const plan of plans) if (isChoice(plan)) plan.routes = undefined;
}

/** The position of each field or case, by its name. */
export function positionsOf(plan: Plan): Map<unknown, number> {
  return plan.parsing.positionsOf ??= new Map(
    plan.names.map((name, i) => [name, i]),
  );
}

/** Gives each node of a plan its `parsing`. */
export function prepare(root: Plan): Plan {
  if (root.parsing) return root;
  const plans = nodesOf(root);
  for (const plan of plans) {
    if (!plan.converters.every(isFunction)) malformed("convert", plan.at);
  }
  findConversions(plans);
  keepChoicesApart(plans);
  const converting = leadingTo(plans, (plan) => plan.parsing.convertsValue);
  const keepsTags = (plan: Plan): boolean =>
    !plan.parsing.convertsValue &&
    !plan.parts.some((part) => isTag(part) && converting.has(part));

  for (const plan of plans) {
    const converts = converting.has(plan);
    const encodes = !!asNode(plan.description)["~encodes"];
    plan.parsing = {
      ...plan.parsing,
      bareType: plan.parsing.convertsValue ? "" : plan.bareType,
      isLeaf: isLeaf(plan.target),
      converts,
      keepsTags: (isChoice(plan) ? plan.members : [plan]).every(keepsTags),
      encodes,
      hasOnlyFields: plan.type === "object" && !plan.own && !plan.rest &&
        !plan.keys && !encodes,
      earlyRules: encodes ? undefined : earlyRulesOf(plan),
      needsUnknownKeys: plan.rules.length > 0 && converts && !encodes,
      memoizes: isChoice(plan)
        ? plan.members.length > 1
        : plan.recursive || !!plan.kind,
      required: plan.parts.filter(({ optional }) => !optional).length,
      positionsOf: undefined,
      expectedBy: undefined,
      expectedTag: undefined,
      asParser: undefined,
    };
  }
  return root;
}
