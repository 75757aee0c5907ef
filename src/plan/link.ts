import {
  MAX_DEPTH,
  MAX_HEIGHT,
  MAX_MERGED,
  MAX_OPEN_NODES,
} from "../limits.ts";
import { heightsOf } from "./heights.ts";
import { malformed } from "./long_form.ts";
import { childrenOf, type Plan, type UnionPlan } from "./plan.ts";
import { tagsOf } from "./routes.ts";

/** Whether a node adds nothing but flags to the check of its kind. */
function isPlain(plan: Plan): boolean {
  return !plan.rules.length && !plan.converters.length &&
    plan.default === undefined;
}

/** Merges plain unions into a union, and gives it the flags of its members. */
function mergeMembers(plan: UnionPlan): void {
  plan.members = [
    ...new Set(
      plan.members.flatMap((member) =>
        member.type === "union" && isPlain(member) &&
          member.members.length < MAX_MERGED
          ? member.members
          : member
      ),
    ),
  ];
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
  // A node comes after its choices.
  for (const [plan, height] of heightsOf(plans, choicesOf)) {
    if (height === Infinity) malformed("recursion", plan.at);
    plan.target = plan;
    plan.tags = tagsOf(plan);
    plan.members = choicesOf(plan).map((part) => part.target);
    if (plan.type === "union") mergeMembers(plan);
    if (!plan.target.rules.length) plan.bareType = plan.target.type;
  }

  // Each choice that merging has left takes stack at every level of an input.
  let maxDepth = MAX_DEPTH;
  for (
    const [plan, height] of heightsOf(plans, (plan) => plan.target.members)
  ) {
    if (height > MAX_HEIGHT) malformed("recursion", plan.at);
    maxDepth = Math.min(maxDepth, Math.floor(MAX_OPEN_NODES / height));
  }

  for (const [plan, height] of heightsOf(plans, childrenOf)) {
    plan.recursive = height > MAX_HEIGHT;
    plan.maxDepth = plan.recursive ? maxDepth : MAX_HEIGHT;
  }
}
