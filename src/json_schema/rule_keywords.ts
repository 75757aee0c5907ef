import { spread } from "../plan/graph.ts";
import type { Plan } from "../plan/plan.ts";
import { decidersOf } from "../plan/shapes.ts";
import type { Keywords, KnownRule } from "../rules/keywords.ts";
import type { JsonSchema } from "./options.ts";

function isCollection({ type }: Plan): boolean {
  return type === "set" || type === "map";
}

/** The types of the values that could get as far as the node's rules. */
function typesOf(plan: Plan): string[] {
  const reached = spread(
    [plan],
    (one) => isCollection(one) ? [] : decidersOf(one) ?? [],
  );
  return [...reached].flatMap((one) => {
    if (isCollection(one)) return one.type === "set" ? "array" : "map";
    if (one.type === "literal") return one.values.map((value) => typeof value);
    return one.type === "null" || decidersOf(one) ? [] : one.type;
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
