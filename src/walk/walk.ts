import { MAX_DEPTH } from "../limits.ts";
import type { Kind, Plan, Run, Walk } from "../plan/plan.ts";
import { passesArray, passesTuple } from "./array_length_checks.ts";
import { passesObject, passesRecord } from "./object_recursion.ts";
import { isString, passes, passesPrimitive } from "./primitive_checks.ts";
import { passesUnion, passesVariant } from "./unions.ts";

/** The check for each kind of node. */
export const WALKS: Record<Kind, Walk> = {
  string: isString,
  number: Number.isFinite,
  boolean: passesPrimitive,
  bigint: passesPrimitive,
  symbol: passesPrimitive,
  // Refuses everything: `null` passes because the node is read as nullable.
  null: passesPrimitive,
  unknown: () => true,
  literal: (value, plan) => plan.keys.includes(value as string),
  instance: (value, plan) => value instanceof plan.of,
  array: passesArray,
  tuple: passesTuple,
  object: passesObject,
  record: passesRecord,
  variant: passesVariant,
  union: passesUnion,
  lazy: (value, plan, room, run) => passes(value, plan.items[0], room, run),
};

/** The check for a node that has rules: its kind's own, then the rules. */
export const passesWithRules: Walk = (value, plan, room, run) => {
  if (!WALKS[plan.type](value, plan, room, run)) return false;
  for (const rule of plan.valid) if (rule(value) !== true) return false;
  return true;
};

/** Checks a whole input by walking its plan. */
export const walk = (input: unknown, plan: Plan): boolean => {
  const run: Run = {};
  return !!passes(input, plan, plan.recursive ? MAX_DEPTH : -1, run) &&
    !run.deep;
};
