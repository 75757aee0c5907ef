import type { Plan } from "../plan/plan.ts";
import { alternativesOf } from "../plan/shapes.ts";
import type { Keywords, KnownRule } from "../rules/keywords.ts";
import type { JsonSchema } from "./options.ts";

/** The types of the values that could get as far as the node's rules. */
function typesOf(plan: Plan): string[] {
  return alternativesOf(plan).flatMap((leaf) => {
    if (leaf.type === "literal") return leaf.values.map((one) => typeof one);
    return leaf.type === "null" ? [] : leaf.type;
  });
}

/** A rule's keywords for each type that the node allows, if it has them all. */
export function keywordsFor(
  rule: KnownRule<unknown>,
  plan: Plan,
): JsonSchema[] | undefined {
  const all = [...new Set(typesOf(plan))].map((type) =>
    rule.keywords?.[type as keyof Keywords]
  );
  return all.every((keywords) => keywords !== undefined) ? all : undefined;
}
