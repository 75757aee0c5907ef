import { isNode } from "../plan/long_form.ts";
import { isArray, isPlain } from "../values.ts";

/**
 * Whether every leaf of a verdict tree is `true`. It returns `"description"` if the tree
 * holds a node, and `undefined` if it holds no boolean, so that it could be either.
 */
export function verdictOf(tree: unknown): boolean | "description" | undefined {
  // The loop also visits what it adds to the set, so it needs no recursion and ends on a cycle.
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
