import { isArray, isObject, isPlain, type Keyed } from "../values.ts";
import { WALKS } from "../walk/walk.ts";
import type { Kind, Plan } from "./plan.ts";

/** For each kind of node that looks into a value, what the value has to be. */
export const SHAPES: { [K in Kind]?: (value: unknown) => boolean } = {
  array: isArray,
  tuple: isArray,
  object: isObject,
  record: isPlain,
  variant: isObject,
};

/** Whether a value suits a node on the outside: its parts, flags and rules aside. */
export const fits = (value: unknown, plan: Plan): boolean =>
  plan.type === "union"
    ? plan.items.some((member) => fits(value, member))
    : ((SHAPES[plan.type] ?? WALKS[plan.type]) as typeof fits)(value, plan);

/** The members of a union that are worth trying on a value. */
export const candidates = (value: unknown, plan: Plan): Plan[] =>
  plan.items.filter((member) => fits(value, member));

/** The case of a variant that the input's tag selects. */
export const caseOf = (input: Keyed, plan: Plan): Plan | undefined =>
  plan.items[plan.keys.indexOf(input[plan.key] as string)];
