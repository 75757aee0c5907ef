import { isNode } from "../plan/long_form.ts";
import { isArray, isPlain } from "../values.ts";

/**
 * Whether every leaf of a verdict tree is `true`. A tree with a node in it is a
 * `"description"`. One with no boolean gives nothing, and may be filled later.
 */
export function verdictOf(tree: unknown): boolean | "description" | undefined {
  // The set is its own list of work, so neither depth nor a cycle can hurt.
  const parts = new Set([tree]);
  let passed = true;
  for (const part of parts) {
    if (isNode(part)) return "description";
    const below = isPlain(part) ? Object.values(part) : part;
    if (isArray(below)) {
      for (const item of below) parts.add(item);
    } else {
      passed &&= part === true;
    }
  }
  return parts.has(true) || parts.has(false) ? passed : undefined;
}
