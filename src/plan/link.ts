import {
  MAX_DEPTH,
  MAX_HEIGHT,
  MAX_MERGED,
  MAX_OPEN_NODES,
} from "../limits.ts";
import { heightsOf } from "./heights.ts";
import { malformed } from "./long_form.ts";
import { childrenOf, isChoice, isTag, type Plan } from "./plan.ts";

/** Whether a node is a union or a lazy node that adds nothing but flags to its members. */
export function isPlainChoice(plan: Plan): boolean {
  return isChoice(plan) && !plan.rules.length && !plan.converters.length &&
    plan.default === undefined;
}

/** The nodes that this one may hand its own value on to. */
function choicesOf(plan: Plan): Plan[] {
  return isChoice(plan) || plan.type === "variant" ? plan.parts : [];
}

/**
 * Works out what a node cannot know until all the others have been read. The engines
 * skip the nodes that meet `isSkipped`, and go straight to their members.
 */
export function link(plans: Plan[], isSkipped = isPlainChoice): void {
  const choices = plans.filter((plan) => choicesOf(plan).length);
  for (const [plan, height] of heightsOf(plans, childrenOf)) {
    plan.recursive = height > MAX_HEIGHT;
    plan.target = plan;
    plan.bareType = plan.rules.length ? "" : plan.type;
  }

  // A node comes after its choices.
  for (const [plan, height] of heightsOf(choices, choicesOf)) {
    if (height === Infinity) malformed("recursion", plan.at);
    const { names, parts } = plan;
    if (isSkipped(plan) && parts.length === 1) plan.target = parts[0].target;
    plan.bareType = plan.target.bareType;
    plan.tags = names.flatMap((key, i) =>
      isTag(parts[i]) ? { key, values: parts[i].values } : []
    );
    plan.members = choicesOf(plan).map((part) => part.target);
    if (isChoice(plan)) {
      plan.members = [
        ...new Set(
          plan.members.flatMap((part) =>
            isSkipped(part) && part.members.length < MAX_MERGED
              ? part.members
              : part
          ),
        ),
      ];
      plan.optional ||= parts.some((part) => part.optional);
      plan.nullable ||= parts.some((part) => part.nullable);
    }
  }

  // Each choice that is not skipped takes call stack at every level of an input.
  let maxDepth = MAX_DEPTH;
  for (
    const [plan, height] of heightsOf(choices, (plan) => plan.target.members)
  ) {
    if (height > MAX_HEIGHT) malformed("recursion", plan.at);
    maxDepth = Math.min(maxDepth, MAX_OPEN_NODES / height | 0);
  }
  for (const plan of plans) {
    plan.maxDepth = plan.recursive ? maxDepth : MAX_HEIGHT;
  }
}
