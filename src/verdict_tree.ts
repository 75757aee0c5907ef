import { isNode } from "./plan/read.ts";
import { isArray, isPlain } from "./values.ts";

/**
 * Whether every leaf of a verdict tree is `true`. A tree with a node in it, or
 * with no boolean, gives `undefined`: it has to be read as a description.
 */
export const verdictOf = (tree: unknown): boolean | undefined => {
  // The set is its own work list, so neither depth nor a cycle can hurt.
  const parts = new Set([tree]);
  let passed = true;
  for (const part of parts) {
    if (isNode(part)) return;
    if (isPlain(part)) {
      for (const item of Object.values(part)) parts.add(item);
    } else if (isArray(part)) { for (const item of part) parts.add(item); }
    else passed &&= part === true;
  }
  if (parts.has(true) || parts.has(false)) return passed;
};
