import type { Expected } from "../types/expected.ts";
import type { Step } from "../types/step.ts";
import { isFunction } from "../values.ts";
import { leadingTo, nodesOf } from "./graph.ts";
import { malformed } from "./long_form.ts";
import type { Plan } from "./plan.ts";
import { isTag } from "./routes.ts";
import { leavesOf, looksInside } from "./shapes.ts";
import { stepsOf } from "./steps.ts";

/** What a parser has to know of a node, beyond what a guard does. */
export interface Parsing {
  /** The `bareType` of the plan, unless the value is converted first. */
  bareType: Plan["bareType"];
  /** Whether its target has no parts. */
  isLeaf: boolean;
  /** Whether a value that passes can hold an unknown key. */
  strips: boolean;
  /** Whether a default or a converter can be reached. */
  converts: boolean;
  /** Whether the value itself may be converted: by the node, or by a member. */
  convertsValue: boolean;
  /** Whether a member or a step may do so. */
  membersConvert: boolean;
  /** What a builder has the node parsed by. */
  step: Step | undefined;
  /** Whether the node or a member has a default, or a step that takes `undefined`. */
  fills: boolean;
  /** Whether tags are checked as they came: the node's, or those of all its members. */
  keepsTags: boolean;
  /** Whether it is an object with a rule that need not wait for all fields. */
  hasEarlyRules: boolean;
  /** Whether its rules get a value that is neither the input nor the data. */
  restores: boolean;
  /** Whether it may take long on a value that several members of a union enter. */
  caches: boolean;
  /** How many of its parts are not optional. */
  required: number;
  /** The position of each field or case, by its name. */
  positions: Map<unknown, number>;
  /** Worked out by the functions of these names, on first use. */
  expectedBy: Expected | undefined;
  expectedTag: Expected | undefined;
}

/** Whether the node itself has a default or a converter. */
export function hasConversion(plan: Plan): boolean {
  return plan.converters.length > 0 || plan.default !== undefined;
}

function membersOf(plan: Plan): Plan[] {
  return plan.type === "union" ? plan.parts : [];
}

function hasEarlyRules(plan: Plan): boolean {
  if (!plan.rules.some((rule) => "needs" in rule && rule.needs)) return false;
  // Where there is a choice of objects, a field may have gone unchecked.
  const leaves = leavesOf(plan);
  return leaves.length === 1 && leaves[0].type === "object";
}

/** Gives each node of a plan its `parsing`. */
export function prepare(root: Plan): Plan {
  if (root.parsing) return root;
  const plans = nodesOf(root);
  for (const plan of plans) {
    if (!plan.converters.every(isFunction)) malformed("convert", plan.at);
  }
  const stripping = leadingTo(
    plans,
    (plan) => plan.type === "object" && !plan.rest,
  );
  const converting = leadingTo(plans, hasConversion);
  const convertingValue = leadingTo(plans, hasConversion, membersOf);
  const filling = leadingTo(
    plans,
    (plan) =>
      plan.default !== undefined ||
      !!stepsOf(plan)["~step"] && plan.parts[0].optional,
    membersOf,
  );
  const keepsTags = (plan: Plan): boolean =>
    !convertingValue.has(plan) &&
    !plan.parts.some((part) => isTag(part) && converting.has(part));

  for (const plan of plans) {
    const strips = stripping.has(plan);
    const converts = converting.has(plan);
    const isEarly = hasEarlyRules(plan);
    const step = stepsOf(plan)["~step"];
    const isUnion = plan.type === "union";
    plan.parsing = {
      bareType: convertingValue.has(plan) ? "" : plan.bareType,
      isLeaf: !looksInside(plan.target),
      strips,
      converts,
      convertsValue: convertingValue.has(plan),
      step,
      membersConvert: !!step ||
        membersOf(plan).some((one) => convertingValue.has(one)),
      fills: filling.has(plan),
      keepsTags: isUnion ? plan.members.every(keepsTags) : keepsTags(plan),
      hasEarlyRules: isEarly,
      restores: plan.rules.length > 0 && converts && (strips || isEarly),
      caches: isUnion ? plan.members.length > 1 || !!step : plan.recursive,
      required: plan.parts.filter(({ optional }) => !optional).length,
      positions: new Map(
        plan.names.map((name, i) => [name, i]),
      ),
      expectedBy: undefined,
      expectedTag: undefined,
    };
  }
  return root;
}
