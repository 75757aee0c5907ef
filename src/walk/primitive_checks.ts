import type { Walk } from "../plan/plan.ts";

export const isString = (value: unknown): value is string =>
  typeof value === "string";

export const passesPrimitive: Walk = (value, plan) =>
  // deno-lint-ignore valid-typeof -- it serves only kinds that `typeof` can name
  typeof value === plan.type;

/** The engine takes this for a constant, as it takes no export. */
const stringWalk = isString;

/**
 * Checks any value against any node. The engine inlines this in the parent's
 * loop, so strings, numbers and flags, which are most of a payload, cost no call.
 */
export const passes: Walk = (value, plan, room, run) =>
  plan.walk === stringWalk && typeof value === "string" ||
  plan.walk === Number.isFinite && Number.isFinite(value) ||
  value === undefined && plan.optional ||
  value === null && plan.nullable ||
  plan.walk(value, plan, room, run);
