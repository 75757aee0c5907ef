import type { Keyed } from "../values.ts";
import { isPlainChoice } from "./link.ts";
import {
  type ChoicePlan,
  type ContainerPlan,
  type CustomPlan,
  isChoice,
  type LeafPlan,
  type NodeFlags,
  type Plan,
} from "./plan.ts";

/** Whether the flags let this `undefined` or `null` pass, with no other check. */
export function allowsEmpty(value: unknown, flags: NodeFlags): boolean {
  return value === undefined
    ? flags.optional
    : value === null && flags.nullable;
}

export function isContainer(plan: Plan): plan is ContainerPlan {
  return plan.type === "array" || plan.type === "object" ||
    plan.type === "record";
}

/** Whether a node has no parts, and hands its value on to no other. */
export function isLeaf(plan: Plan): plan is LeafPlan {
  return !isContainer(plan) && !isChoice(plan) && plan.type !== "variant" &&
    !plan.kind;
}

/** The nodes that decide for this one which kinds of value it takes, if others do. */
export function decidersOf(plan: Plan): Plan[] | undefined {
  if (plan.kind) return [plan.parts[0]];
  return isChoice(plan) ? plan.members : undefined;
}

/**
 * A node, and all that decide for it, directly or not. The nearest come first, where the
 * members of a plain union count as near as that union.
 */
export function withDeciders(plan: Plan): Plan[] {
  if (!decidersOf(plan)) return [plan];
  const found = new Set([plan]);
  function add(one: Plan): void {
    if (found.has(one)) return;
    found.add(one);
    if (isPlainChoice(one)) one.members.forEach(add);
  }
  for (const one of found) decidersOf(one)?.forEach(add);
  return [...found];
}

export type Alternative = Exclude<Plan, ChoicePlan | CustomPlan>;

/** The nodes that a value is first checked by, behind all unions and custom kinds. */
export function alternativesOf(plan: Plan): Alternative[] {
  return withDeciders(plan).filter((one): one is Alternative =>
    !decidersOf(one)
  );
}

/**
 * Whether `undefined` may pass a node without a flag. A custom kind's parts have their own
 * flags.
 */
export function takesUndefined(plan: Plan): boolean {
  return withDeciders(plan).some((one) =>
    one.type === "unknown" || one.kind?.wraps ||
    one.type === "literal" && one.values.includes(undefined)
  );
}

/** Whether the node asks for a promise, or for any value. */
export function takesPromise(plan: Plan): boolean {
  return alternativesOf(plan).some((one) =>
    one.type === "unknown" ||
    one.type === "instance" && Promise.resolve() instanceof one.of
  );
}

/** The input's own keys that are no field of the node. */
export function otherKeys(input: Keyed, names: readonly string[]): string[] {
  return Object.keys(input).filter((key) => !names.includes(key));
}
