import type { Kind } from "../plan/kind.ts";

/** Reads a node's parts. Those of a kind that wraps them get the tags of enclosing variants. */
export const readParts: Kind["read"] = (plan, meetAll, tags, purpose = {}) => {
  const { partsOf, wraps } = plan.kind!;
  const parts = partsOf(plan.description, purpose, plan.at);
  return { parts: meetAll(parts, wraps ? tags : undefined) };
};
