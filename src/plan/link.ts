import {
  MAX_DEPTH,
  MAX_HEIGHT,
  MAX_MERGED,
  MAX_OPEN_NODES,
} from "../limits.ts";
import { heightsOf } from "./heights.ts";
import { malformed } from "./long_form.ts";
import { childrenOf, type Plan, type UnionPlan } from "./plan.ts";

/** Whether a node adds nothing but flags to the check of its kind. */
function isPlain(plan: Plan): boolean {
  return !plan.rules.length && !plan.converters.length &&
    plan.default === undefined;
}

/** Gives a union its members, and their flags. Its parts have theirs already. */
function mergeMembers(plan: UnionPlan): void {
  const members = plan.parts.flatMap(({ target }) =>
    target.type === "union" && isPlain(target) &&
      target.members.length < MAX_MERGED
      ? target.members
      : target
  );
  plan.members = [...new Set(members)];
  plan.optional ||= plan.parts.some((part) => part.optional);
  plan.nullable ||= plan.parts.some((part) => part.nullable);
  if (isPlain(plan) && plan.parts.length === 1) {
    plan.target = plan.parts[0].target;
  }
}

/** The nodes that this one may hand its own value on to. */
function choicesOf(plan: Plan): Plan[] {
  return plan.type === "union" || plan.type === "variant" ? plan.parts : [];
}

/** Works out what a node cannot know until all the others have been read. */
export function link(plans: Plan[]): void {
  for (const [plan, height] of heightsOf(plans, choicesOf)) {
    if (height === Infinity) malformed("recursion", plan.at);
    plan.target = plan;
    if (plan.type === "union") mergeMembers(plan);
    if (!plan.target.rules.length) plan.bareType = plan.target.type;
  }

  // Each choice that merging has left takes stack at every level of an input.
  const layers = heightsOf(
    plans.filter((plan) => choicesOf(plan).length).map((plan) => plan.target),
    (plan) =>
      plan.type === "union"
        ? plan.members
        : choicesOf(plan).map((part) => part.target),
  );
  let maxDepth = MAX_DEPTH;
  for (const [plan, height] of layers) {
    if (height > MAX_HEIGHT) malformed("recursion", plan.at);
    maxDepth = Math.min(maxDepth, Math.floor(MAX_OPEN_NODES / height));
  }

  for (const [plan, height] of heightsOf(plans, childrenOf)) {
    plan.recursive = height > MAX_HEIGHT;
    plan.maxDepth = plan.recursive ? maxDepth : MAX_HEIGHT;
  }
}
