// What parsing may do to a node's own value, as opposed to the parts of that value.
import type { Strategy } from "../types/parser.ts";
import { heightsOf } from "./heights.ts";
import { asNode, malformed } from "./long_form.ts";
import { isChoice, type NodeFlags, type Plan } from "./plan.ts";
import { takesUndefined } from "./shapes.ts";

/**
 * "Inner" nodes are those that get the same value as the node: a union's members, a lazy
 * node's target, and the parts that a custom kind wraps. The flags here say which empty
 * values pass at once. Any other empty value goes to the inner nodes first.
 */
export interface Conversions extends NodeFlags {
  /** Whether the node or an inner one may convert the value. */
  convertsValue: boolean;
  /** Whether an inner node or the node's kind may. */
  innerConverts: boolean;
  /** Whether parsing may give data for an absent key. */
  fills: boolean;
  /** Whether the node or an inner one is a fallback. */
  fallsBack: boolean;
  /** Whether it is a transform, a fallback or an intersection with one, or a lazy node for that. */
  replacesValue: boolean;
  /** Whether the data may be `undefined` or `null`. Rules do not get such data. */
  givesUndefined: boolean;
  givesNull: boolean;
  /** Whether `undefined` may pass as a value, although the key has to be there. */
  needsKey: boolean;
  /** That of a union, which a lazy node for it has too. */
  strategy: Strategy | undefined;
}

/** Whether the node itself has a default or a converter. */
export function hasConversion(plan: Plan): boolean {
  return plan.converters.length > 0 || plan.default !== undefined;
}

export function innerOf(plan: Plan): Plan[] {
  if (isChoice(plan)) return plan.parts;
  return plan.kind ? plan.parts.slice(0, plan.kind.wraps) : [];
}

/** A node's conversions. Those of its inner nodes are known by now. */
function conversionsOf(plan: Plan): Conversions {
  const node = asNode(plan.description);
  const inner = innerOf(plan);
  const ofKind = plan.kind?.conversions(node, plan);
  const within = (key: Exclude<keyof Conversions, "strategy">): boolean =>
    ofKind?.[key] ?? inner.some(({ parsing }) => parsing[key]);

  const innerConverts = within("convertsValue");
  const fallsBack = within("fallsBack");
  // A flag around a fallback wins over it.
  const innerFills = within("fills") && !(fallsBack && node.optional);
  const givesUndefined = plan.optional || within("givesUndefined");
  return {
    optional: plan.optional && !innerFills,
    nullable: plan.nullable && (!innerConverts || fallsBack && !!node.nullable),
    convertsValue: hasConversion(plan) || innerConverts,
    innerConverts,
    fills: plan.default !== undefined || innerFills,
    fallsBack,
    replacesValue: plan.type !== "union" && within("replacesValue"),
    givesUndefined,
    givesNull: plan.nullable || within("givesNull"),
    needsKey: !givesUndefined &&
      (inner.length ? within("needsKey") : takesUndefined(plan)),
    strategy: plan.type === "lazy"
      ? inner[0].parsing.strategy
      : node.strategy as Strategy | undefined,
  };
}

/** Starts the `parsing` of each node with its conversions. */
export function findConversions(plans: Plan[]): void {
  const wrappers: Plan[] = [];
  for (const plan of plans) {
    if (isChoice(plan) || plan.kind) wrappers.push(plan);
    else plan.parsing = conversionsOf(plan) as Plan["parsing"];
  }
  for (const [plan, height] of heightsOf(wrappers, innerOf)) {
    if (height === Infinity) malformed("recursion", plan.at);
    plan.parsing = conversionsOf(plan) as Plan["parsing"];
  }
}
