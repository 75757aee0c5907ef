// A guard lets `null` or `undefined` pass by a flag, before it looks at any node. The predicate
// of a check has a say in that, so it is asked when the flags are worked out.
import type { Kind, Purpose } from "../plan/kind.ts";
import type { NodeFlags } from "../plan/plan.ts";
import { handled } from "../runtime/promises.ts";
import { type CheckForm, nodeOf } from "./nodes.ts";
import { readParts } from "./read.ts";
import { flagsOf, flagsOfBoth, isWrapper, wrappedBy } from "./wrappers.ts";

/** Whether a check's predicate passes a value. A promise is truthy, and must not. */
export function holds({ predicate }: CheckForm, value: unknown): boolean {
  const outcome = handled(predicate(value));
  return !!outcome && !(outcome instanceof Promise);
}

/** Whether a flag of a description's data allows the value, and each check on the way agrees. */
export function passesEmpty(
  description: object,
  value: null | undefined,
): boolean {
  const flag = value === null ? "nullable" : "optional";
  const node = nodeOf(description);
  if (node[flag] || node.type === "null" && value === null) return true;
  if (!isWrapper(node) || node.type === "variant") return false;
  if (node.type === "intersection") {
    return flagsOfBoth(node.of)[flag] &&
      node.of.every((side) => !flagsOf(side)[flag] || passesEmpty(side, value));
  }
  return wrappedBy(node, "output").some((one) => passesEmpty(one, value)) &&
    (node.type !== "check" || holds(node, value));
}

/** The flags of a description's data. Only a guard that walks asks the checks now. */
function guardFlagsOf(
  description: object,
  purpose: Purpose = {},
): NodeFlags {
  const { optional, nullable } = flagsOf(description);
  const asks = !purpose.side && !purpose.isGenerated;
  return {
    optional: optional && (!asks || passesEmpty(description, undefined)),
    nullable: nullable && (!asks || passesEmpty(description, null)),
  };
}

/** Reads the parts of a node. On the output side, the node gets those flags. */
export const readWithGuardFlags: Kind["read"] = (
  plan,
  meetAll,
  tags,
  purpose,
) => ({
  ...readParts(plan, meetAll, tags, purpose),
  ...purpose?.side !== "input" &&
    guardFlagsOf(plan.description as object, purpose),
});
