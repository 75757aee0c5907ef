import type { UnionPlan, VariantPlan } from "../plan/plan.ts";
import { contradicts, routeFor } from "../plan/routes.ts";
import { isObject } from "../values.ts";
import { enter, type Run } from "./run.ts";
import { passes, passesNode } from "./walk.ts";

export function passesVariant(
  input: unknown,
  plan: VariantPlan,
  room: number,
  run: Run,
): boolean {
  const selected = isObject(input) &&
    plan.parts[plan.names.indexOf(input[plan.key] as string)];
  return !!selected && passes(input, selected, room, run);
}

/** Tries, in order, the members that the value's tags leave. */
export function passesUnion(
  value: unknown,
  plan: UnionPlan,
  room: number,
  run: Run,
): boolean {
  if (plan.view) value = enter(room--, run) && plan.view(value);
  for (const member of routeFor(value, plan)) {
    if (run.deep || contradicts(value, member)) continue;
    if (passesNode(value, member, room, run)) return true;
  }
  return false;
}
