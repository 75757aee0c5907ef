import type { Walk } from "../plan/plan.ts";

export const isString = (value: unknown): value is string =>
  typeof value === "string";

export const isNumber: (value: unknown) => boolean = Number.isFinite;

export const passesPrimitive: Walk = (value, plan) =>
  typeof value === plan.type;

export const passesLiteral: Walk = (value, plan) =>
  plan.keys.includes(value as string);

/**
 * Checks any value against any node. The engine inlines this in the parent's
 * loop, so strings, numbers and flags, which are most of a payload, cost no call.
 */
export const passes: Walk = (value, plan, room, run) =>
  plan.walk === isString && isString(value) ||
  plan.walk === isNumber && isNumber(value) ||
  value === undefined && plan.optional ||
  value === null && plan.nullable ||
  plan.walk(value, plan, room, run);
